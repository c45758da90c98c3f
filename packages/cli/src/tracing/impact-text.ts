import { formatCount } from '@starspec/compiler/base';
import { splitRef } from '@starspec/compiler/core';
import type { AffectedPlace, Impact } from '@starspec/trace';
import { sanitiseForTerminal, type Paint } from '../report/terminal.js';
import { formatNote, formatSection, measureColumnWidth } from './output.js';

type ImpactRow = [depth: number, name: string, reason: string];

function toImpactRow({ depth, file, line, ref, cited }: AffectedPlace): ImpactRow {
  return [depth, `${file}:${line}`, `${cited ? 'cites' : '@spec'} ${ref}`];
}

function formatRows(title: string, rows: readonly ImpactRow[], paint: Paint): string[] {
  const width = measureColumnWidth(rows.map(([, name]) => name));
  const lines = rows.map(
    ([depth, name, reason]) =>
      `${depth}  ${sanitiseForTerminal(name).padEnd(width)}  ${paint('dim', sanitiseForTerminal(reason))}`,
  );
  return formatSection(title, lines, paint);
}

/** Each row starts with how many references away it is, and ends with the reason. */
export function formatImpactLines({ dependents, code, tests }: Impact, paint: Paint): string[] {
  const rows = dependents.map(({ depth, ref, kind, via }): ImpactRow => [
    depth,
    ref,
    `${kind} → ${via}`,
  ]);
  return [
    ...formatRows('Spec', rows, paint),
    ...formatRows('Code', code.map(toImpactRow), paint),
    ...formatRows('Tests', tests.map(toImpactRow), paint),
  ];
}

/** Returns text such as "3 documents, 1 code file, 2 test files". */
export function formatImpactCounts({ dependents, code, tests }: Impact): string {
  const countDistinct = (names: string[], noun: string): string =>
    formatCount(new Set(names).size, noun);
  const getFiles = (places: AffectedPlace[]): string[] => places.map(({ file }) => file);
  const documents = dependents.map(({ ref }) => splitRef(ref)[0]);
  return [
    countDistinct(documents, 'document'),
    countDistinct(getFiles(code), 'code file'),
    countDistinct(getFiles(tests), 'test file'),
  ].join(', ');
}

export function isImpactEmpty({ dependents, code, tests }: Impact): boolean {
  return dependents.length + code.length + tests.length === 0;
}

export interface ImpactReport extends Impact {
  ref: string;
  /** For a place in the code, what its markers name. */
  governedBy?: string[];
  note?: string | undefined;
  /** The requirements that seem to be about the item, and have no link to it. */
  alsoAbout?: string[];
}

export function formatImpactReport(report: ImpactReport, paint: Paint): string[] {
  const { governedBy, note, alsoAbout = [] } = report;
  const name = sanitiseForTerminal(report.ref);
  const notes = note ? [formatNote(note, paint)] : [];
  if (governedBy?.length === 0) return [...notes, `What depends on ${name} is not known.`];
  if (isImpactEmpty(report) && alsoAbout.length === 0) return [`Nothing depends on ${name}.`];
  return [
    ...formatSection('Governed by', (governedBy ?? []).map(sanitiseForTerminal), paint),
    ...formatImpactLines(report, paint),
    ...formatSection(
      'Requirements that also seem to be about it',
      alsoAbout.map(sanitiseForTerminal),
      paint,
    ),
    ...notes,
    `A change to ${name} reaches ${formatImpactCounts(report)}.`,
  ];
}
