import { groupBy } from '@starspec/compiler/base';
import { joinRef } from '@starspec/compiler/core';
import type { Library } from './library.js';
import { getDocumentRef } from './links.js';
import { getCell } from './rows.js';

/** A row of `aggregate/trace`. `code` and `tests` are comma-separated lists of locations. */
export type TraceRow = {
  ref: string;
  priority: string | undefined;
  state: string | undefined;
  stale: boolean;
  code: string | undefined;
  tests: string | undefined;
};

function buildTraces(library: Library): Map<string, TraceRow[]> {
  const traces = library.getAggregateRows('trace').map((row) => ({
    ref: joinRef(getCell(row, 'sourceId') ?? '', getCell(row, 'id')),
    priority: getCell(row, 'priority'),
    state: getCell(row, 'state'),
    stale: row.stale === true,
    code: getCell(row, 'code'),
    tests: getCell(row, 'tests'),
  }));
  return groupBy(traces, (trace) => getDocumentRef(trace.ref));
}

/** The map is empty when the project's code has not been traced. */
export function getTracesByDocument(library: Library): ReadonlyMap<string, readonly TraceRow[]> {
  return library.memo(buildTraces);
}

/**
 * Finds the traces of a document, of one requirement, or of the requirement that a criterion
 * belongs to.
 */
export function findTracesForRef(ref: string, library: Library): TraceRow[] {
  const document = getDocumentRef(ref);
  return (getTracesByDocument(library).get(document) ?? []).filter(
    (trace) => ref === document || ref === trace.ref || ref.startsWith(`${trace.ref}/`),
  );
}
