import type { Command } from 'commander';
import { formatCount } from '@starspec/compiler/base';
import { splitRef, type Spec } from '@starspec/compiler/core';
import {
  countOpenWork,
  describeUnlistedWork,
  listOpenWork,
  type OpenWork,
} from '@starspec/compiler/processors';
import { resolveTargetArgument } from '@starspec/trace';
import { annotate } from '@starspec/trace/annotate';
import {
  createContentOption,
  createFormatOption,
  createIntegerParser,
  createTestReportOption,
} from '../flags/options.js';
import { REPORT_FORMATS, type ReportFormat, type TestReportFlags } from '../flags/types.js';
import type { Paint } from '../report/terminal.js';
import { openSpec, resolveReportFiles, splitReportArguments } from '../tracing/open.js';
import { alignRows, formatNote, printJson, printLines } from '../tracing/output.js';

interface NextFlags extends TestReportFlags {
  format: ReportFormat;
  limit?: number;
}

const DEFAULT_TEXT_LIMIT = 20;

function describeErrors({ findings, traceProblems = [] }: Spec): string[] {
  const count = [...findings, ...traceProblems].filter(
    ({ severity }) => severity === 'error',
  ).length;
  if (count === 0) return [];
  return [
    `Fix the ${formatCount(count, 'error')} of "starspec trace" first. An error may hide work.`,
  ];
}

function formatWork(
  shown: readonly OpenWork[],
  all: readonly OpenWork[],
  notes: readonly string[],
  paint: Paint,
): string[] {
  const rows = alignRows(
    shown.map(({ ref, reason }) => [ref, reason]),
    paint,
  );
  const counts = Object.entries(countOpenWork(all)).map(([kind, count]) => `${kind} ${count}`);
  const total = `${shown.length < all.length ? `The first ${shown.length} of ` : ''}${formatCount(all.length, 'open item')}`;
  return [
    ...(rows.length > 0 ? [...rows, ''] : []),
    ...notes.map((note) => formatNote(note, paint)),
    all.length > 0
      ? `${total}: ${counts.join(', ')}.`
      : `No ${notes.length > 0 ? 'other ' : ''}open work is known.`,
  ];
}

async function runNextCommand(words: string[], flags: NextFlags): Promise<void> {
  const spec = await openSpec(flags);
  const { others, patterns } = splitReportArguments(words, flags);
  const wanted = others.map((text) => resolveTargetArgument(text, spec).ref);
  const reports = patterns && (await resolveReportFiles(patterns, spec.config.root));
  await annotate(spec, { reports, always: true });
  const whole = listOpenWork(spec);
  const work = whole.filter(
    ({ ref }) => wanted.length === 0 || wanted.includes(ref) || wanted.includes(splitRef(ref)[0]),
  );
  const errors = describeErrors(spec);
  const notes = [...errors, ...describeUnlistedWork(whole, spec)];
  const items = work.slice(
    0,
    flags.limit ?? (flags.format === 'text' ? DEFAULT_TEXT_LIMIT : Infinity),
  );
  if (flags.format === 'json') printJson({ total: work.length, items, notes });
  else printLines((paint) => formatWork(items, work, notes, paint));
  if (errors.length > 0) process.exitCode = 1;
}

export function declareCommand(command: Command): void {
  command
    .addOption(createContentOption())
    .addOption(createTestReportOption())
    .option(
      '--limit <count>',
      'how many to list (default: 20 as text, all as JSON)',
      createIntegerParser(1),
    )
    .addOption(createFormatOption(REPORT_FORMATS))
    .action(runNextCommand);
}
