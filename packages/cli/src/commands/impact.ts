import type { Command } from 'commander';
import { formatCount } from '@starspec/compiler/base';
import { finaliseFindings } from '@starspec/compiler/core';
import {
  analyseImpact,
  findUnmatchedIncludes,
  linkMarkers,
  listSourceFiles,
  resolveTargetArgument,
  scanProject,
} from '@starspec/trace';
import { createContentOption, createDepthOption, createFormatOption } from '../flags/options.js';
import { REPORT_FORMATS, type ProjectFlags, type ReportFormat } from '../flags/types.js';
import { sanitiseForTerminal } from '../report/terminal.js';
import { formatImpactCounts, formatImpactLines, isImpactEmpty } from '../tracing/impact-text.js';
import { openSpec } from '../tracing/open.js';
import { printJson, printLines } from '../tracing/output.js';

interface ImpactFlags extends ProjectFlags {
  format: ReportFormat;
  depth?: number;
}

async function runImpactCommand(name: string, flags: ImpactFlags): Promise<void> {
  const spec = await openSpec(flags);
  const { ref } = resolveTargetArgument(name, spec);
  const files = listSourceFiles(spec.config) ?? [];
  const { links } = linkMarkers((await scanProject(spec, files)).markers, spec);
  const found = analyseImpact(ref, spec, links, flags.depth);

  if (flags.format === 'json') printJson({ ref, ...found });
  else if (isImpactEmpty(found))
    printLines(() => [`Nothing depends on ${sanitiseForTerminal(ref)}.`]);
  else {
    const tally = `A change to ${sanitiseForTerminal(ref)} reaches ${formatImpactCounts(found)}.`;
    printLines((paint) => [...formatImpactLines(found, paint), tally]);
  }

  for (const { message } of finaliseFindings(
    findUnmatchedIncludes(spec.config, files),
    spec.config.rules,
  )) {
    process.stderr.write(`warning: ${sanitiseForTerminal(message)}\n`);
  }
  const errors = spec.findings.filter(({ severity }) => severity === 'error').length;
  if (errors === 0) return;
  const count = formatCount(errors, 'error');
  process.stderr.write(`The spec has ${count}, so this may be incomplete. Run "starspec check".\n`);
  process.exitCode = 1;
}

export function declareCommand(command: Command): void {
  command
    .addOption(createContentOption())
    .addOption(createDepthOption())
    .addOption(createFormatOption(REPORT_FORMATS))
    .action(runImpactCommand);
}
