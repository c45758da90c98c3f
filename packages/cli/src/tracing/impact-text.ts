import { formatCount } from '@starspec/compiler/base';
import { splitRef } from '@starspec/compiler/core';
import type { AffectedPlace, Impact } from '@starspec/trace';
import { sanitiseForTerminal, type Paint } from '../report/terminal.js';
import { measureColumnWidth } from './output.js';

type ImpactRow = [depth: number, name: string, reason: string];

function toImpactRow({ depth, file, line, ref, cited }: AffectedPlace): ImpactRow {
  return [depth, `${file}:${line}`, `${cited ? 'cites' : '@spec'} ${ref}`];
}

function formatSection(title: string, rows: readonly ImpactRow[], paint: Paint): string[] {
  if (rows.length === 0) return [];
  const width = measureColumnWidth(rows.map(([, name]) => name));
  const lines = rows.map(
    ([depth, name, reason]) =>
      `  ${depth}  ${sanitiseForTerminal(name).padEnd(width)}  ${paint('dim', sanitiseForTerminal(reason))}`,
  );
  return [paint('bold', title), ...lines, ''];
}

/** Each row starts with how many references away it is, and ends with the reason. */
export function formatImpactLines({ dependents, code, tests }: Impact, paint: Paint): string[] {
  const rows = dependents.map(({ depth, ref, kind, via }): ImpactRow => [
    depth,
    ref,
    `${kind} → ${via}`,
  ]);
  return [
    ...formatSection('Spec', rows, paint),
    ...formatSection('Code', code.map(toImpactRow), paint),
    ...formatSection('Tests', tests.map(toImpactRow), paint),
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
