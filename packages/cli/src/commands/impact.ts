import type { Command } from 'commander';
import { formatCount } from '@starspec/compiler/base';
import {
  finaliseFindings,
  formatPlaceName,
  parsePlaceName,
  type CodePlace,
  type Spec,
} from '@starspec/compiler/core';
import {
  analyseImpact,
  findCodePlace,
  findUnmatchedIncludes,
  getRequirementRef,
  linkMarkers,
  listSourceFiles,
  resolveTargetArgument,
  scanProject,
} from '@starspec/trace';
import { createRequirementFinder } from '../agents/find-requirements.js';
import { createContentOption, createDepthOption, createFormatOption } from '../flags/options.js';
import { resolvePathArgument } from '../flags/paths.js';
import { REPORT_FORMATS, type ProjectFlags, type ReportFormat } from '../flags/types.js';
import { sanitiseForTerminal } from '../report/terminal.js';
import { formatImpactReport } from '../tracing/impact-text.js';
import { openSpec } from '../tracing/open.js';
import { printJson, printLines } from '../tracing/output.js';

interface ImpactFlags extends ProjectFlags {
  format: ReportFormat;
  depth?: number;
}

/** A ref or a document's path comes first, as it does over MCP. */
async function resolveSubject(
  name: string,
  spec: Spec,
): Promise<{ ref: string; place?: CodePlace }> {
  try {
    return { ref: resolveTargetArgument(name, spec).ref };
  } catch (error) {
    const document = spec.documentAt(parsePlaceName(name).path);
    if (document) return { ref: document.ref };
    const place = await findCodePlace(name, spec);
    if (!place) throw error;
    return { ref: formatPlaceName(place), place };
  }
}

async function runImpactCommand(name: string, flags: ImpactFlags): Promise<void> {
  const spec = await openSpec(flags);
  const { ref, place } = await resolveSubject(resolvePathArgument(name, flags.root), spec);
  const refs = place ? [...new Set(place.markers.map((marker) => marker.ref))] : [ref];
  const files = listSourceFiles(spec.config) ?? [];
  const { links } = linkMarkers((await scanProject(spec, files)).markers, spec);
  const found = analyseImpact(refs, spec, links, flags.depth);
  const reached = new Set([...refs, ...found.dependents.map((each) => each.ref)]);
  const items = refs.filter(
    (each) => each.includes('#') && !getRequirementRef(spec.find(each), spec),
  );
  const alsoAbout = [...new Set(items.flatMap(createRequirementFinder(spec)))].filter(
    (each) => !reached.has(each),
  );
  const report = {
    ref,
    ...(place && { governedBy: refs, note: place.doubt }),
    ...found,
    ...(alsoAbout.length > 0 && { alsoAbout }),
  };
  if (flags.format === 'json') printJson(report);
  else printLines((paint) => formatImpactReport(report, paint));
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
