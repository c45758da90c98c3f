import { joinRef } from '@starspec/compiler/core/document.js';
import { groupBy } from '@starspec/compiler/core/order.js';
import type { Library } from './library.js';
import { documentOf } from './links.js';
import { cell } from './rows.js';

/** A row of `aggregate/trace`. `code` and `tests` list places, with commas between them. */
export type Trace = {
  ref: string;
  priority: string | undefined;
  state: string | undefined;
  stale: boolean;
  code: string | undefined;
  tests: string | undefined;
};

function buildTraces(library: Library): Map<string, Trace[]> {
  const traces = library.items('trace').map((row) => ({
    ref: joinRef(cell(row, 'sourceId') ?? '', cell(row, 'id')),
    priority: cell(row, 'priority'),
    state: cell(row, 'state'),
    stale: row.stale === true,
    code: cell(row, 'code'),
    tests: cell(row, 'tests'),
  }));
  return groupBy(traces, (trace) => documentOf(trace.ref));
}

/** By document. It is empty when the project's code has not been traced. */
export function tracesOf(library: Library): ReadonlyMap<string, readonly Trace[]> {
  return library.memo(buildTraces);
}

/** The traces of a document, of one requirement, or of the requirement that a criterion is for. */
export function tracesFor(ref: string, library: Library): Trace[] {
  const document = documentOf(ref);
  return (tracesOf(library).get(document) ?? []).filter(
    (trace) => ref === document || ref === trace.ref || ref.startsWith(`${trace.ref}/`),
  );
}
