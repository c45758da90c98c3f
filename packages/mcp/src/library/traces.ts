import { groupBy } from '@starspec/compiler/base';
import { joinRef, toTableRows } from '@starspec/compiler/core';
import type { Library } from './library.js';
import { getDocumentRef } from './links.js';
import { getCell } from './rows.js';

/** A row of `aggregate/trace`. `code`, `tests` and `criteria` are comma-separated lists. */
export type TraceRow = {
  ref: string;
  priority: string | undefined;
  state: string | undefined;
  stale: boolean;
  ticked: true | undefined;
  code: string | undefined;
  tests: string | undefined;
  criteria: string | undefined;
};

function buildTraces(library: Library): Map<string, TraceRow[]> {
  const traces = library.getAggregateRows('trace').map((row) => ({
    ref: joinRef(getCell(row, 'sourceId') ?? '', getCell(row, 'id')),
    priority: getCell(row, 'priority'),
    state: getCell(row, 'state'),
    stale: row.stale === true,
    ticked: row.ticked === true || undefined,
    code: getCell(row, 'code'),
    tests: getCell(row, 'tests'),
    criteria: getCell(row, 'criteria'),
  }));
  return groupBy(traces, (trace) => getDocumentRef(trace.ref));
}

/** The code and tests that are marked with any item, as comma-separated lists. */
export type MarkedRow = Pick<TraceRow, 'ref' | 'code' | 'tests'>;

/** Lists the marked items that have no state, such as rules and operations. */
export function listMarkedItems(library: Library): MarkedRow[] {
  return toTableRows(library.bundle('aggregate/trace')?.marked).map((row) => ({
    ref: getCell(row, 'ref') ?? '',
    code: getCell(row, 'code'),
    tests: getCell(row, 'tests'),
  }));
}

export function listAllTraces(library: Library): TraceRow[] {
  return [...getTracesByDocument(library).values()].flat();
}

/** The map is empty when the project's code has not been searched. */
export function getTracesByDocument(library: Library): ReadonlyMap<string, readonly TraceRow[]> {
  return library.memo(buildTraces);
}

/**
 * Finds the traces of a document, of one requirement, or of the requirement that a criterion
 * belongs to.
 */
function findTracesForRef(ref: string, library: Library): readonly TraceRow[] {
  const listInDocument = (each: string): readonly TraceRow[] =>
    getTracesByDocument(library).get(getDocumentRef(each)) ?? [];
  const traces = listInDocument(ref);
  if (ref === getDocumentRef(ref)) return traces;
  const own = traces.find((trace) => trace.ref === ref);
  if (own) return [own];
  // A criterion may test a requirement of another document, which only its link tells.
  const tested = library.links.fromExactly(ref).find(({ kind }) => kind === 'requirement')?.to;
  return tested
    ? listInDocument(tested).filter((trace) => trace.ref === tested)
    : traces.filter((trace) => ref.startsWith(`${trace.ref}/`));
}

/** Finds the traces of some refs, each once. */
export function findTraces(refs: readonly string[], library: Library): TraceRow[] {
  return [...new Set(refs.flatMap((ref) => findTracesForRef(ref, library)))];
}
