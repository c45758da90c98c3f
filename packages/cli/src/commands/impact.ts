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
  linkMarkers,
  listSourceFiles,
  resolveTargetArgument,
  scanProject,
  type Impact,
} from '@starspec/trace';
import { createContentOption, createDepthOption, createFormatOption } from '../flags/options.js';
import { resolvePathArgument } from '../flags/paths.js';
import { REPORT_FORMATS, type ProjectFlags, type ReportFormat } from '../flags/types.js';
import { sanitiseForTerminal, type Paint } from '../report/terminal.js';
import { formatImpactCounts, formatImpactLines, isImpactEmpty } from '../tracing/impact-text.js';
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

function formatImpact(
  ref: string,
  refs: readonly string[],
  place: CodePlace | undefined,
  found: Impact,
  paint: Paint,
): string[] {
  const name = sanitiseForTerminal(ref);
  const notes = place?.doubt
    ? [`${paint('yellow', 'note:')} ${sanitiseForTerminal(place.doubt)}`]
    : [];
  if (refs.length === 0) return [...notes, `What depends on ${name} is not known.`];
  if (isImpactEmpty(found)) return [`Nothing depends on ${name}.`];
  const governing = [
    paint('bold', 'Governed by'),
    ...refs.map((each) => `  ${sanitiseForTerminal(each)}`),
    '',
  ];
  return [
    ...(place ? governing : []),
    ...formatImpactLines(found, paint),
    ...notes,
    `A change to ${name} reaches ${formatImpactCounts(found)}.`,
  ];
}

async function runImpactCommand(name: string, flags: ImpactFlags): Promise<void> {
  const spec = await openSpec(flags);
  const { ref, place } = await resolveSubject(resolvePathArgument(name, flags.root), spec);
  const refs = place ? [...new Set(place.markers.map((marker) => marker.ref))] : [ref];
  const files = listSourceFiles(spec.config) ?? [];
  const { links } = linkMarkers((await scanProject(spec, files)).markers, spec);
  const found = analyseImpact(refs, spec, links, flags.depth);
  if (flags.format === 'json')
    printJson({ ref, ...(place && { governedBy: refs, note: place.doubt }), ...found });
  else printLines((paint) => formatImpact(ref, refs, place, found, paint));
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
