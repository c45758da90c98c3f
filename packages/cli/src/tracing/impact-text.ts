import { splitRef } from '@starspec/compiler/core/document.js';
import { counted } from '@starspec/compiler/core/words.js';
import type { AffectedPlace, Impact } from '@starspec/trace/impact.js';
import { printable, type Paint } from '../report/terminal.js';
import { columnWidth } from './output.js';

type Row = [depth: number, name: string, reason: string];

function placeRow({ depth, file, line, ref }: AffectedPlace): Row {
  return [depth, `${file}:${line}`, `@spec ${ref}`];
}

function section(title: string, rows: readonly Row[], paint: Paint): string[] {
  if (rows.length === 0) return [];
  const width = columnWidth(rows.map(([, name]) => name));
  const lines = rows.map(
    ([depth, name, reason]) =>
      `  ${depth}  ${printable(name).padEnd(width)}  ${paint('dim', printable(reason))}`,
  );
  return [paint('bold', title), ...lines, ''];
}

/** Each row starts with how many references away it is, and ends with the reason. */
export function impactLines({ dependents, code, tests }: Impact, paint: Paint): string[] {
  const rows = dependents.map(({ depth, ref, kind, via }): Row => [depth, ref, `${kind} → ${via}`]);
  return [
    ...section('Spec', rows, paint),
    ...section('Code', code.map(placeRow), paint),
    ...section('Tests', tests.map(placeRow), paint),
  ];
}

/** "3 documents, 1 code file, 2 test files". */
export function impactTally({ dependents, code, tests }: Impact): string {
  const distinct = (names: string[], noun: string): string => counted(new Set(names).size, noun);
  const files = (places: AffectedPlace[]): string[] => places.map(({ file }) => file);
  const documents = dependents.map(({ ref }) => splitRef(ref)[0]);
  return [
    distinct(documents, 'document'),
    distinct(files(code), 'code file'),
    distinct(files(tests), 'test file'),
  ].join(', ');
}

export function isEmpty({ dependents, code, tests }: Impact): boolean {
  return dependents.length + code.length + tests.length === 0;
}
