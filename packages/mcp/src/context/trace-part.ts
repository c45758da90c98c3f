import { formatCount, groupBy, uniqueBy, type Json } from '@starspec/compiler/base';
import { splitRef } from '@starspec/compiler/core';
import { normaliseRows } from '@starspec/compiler/render';
import type { Library } from '../library/library.js';
import { getDocumentRef } from '../library/links.js';
import { getCell } from '../library/rows.js';
import { findTraceProblems } from '../library/trace-problems.js';
import { findTraces, listMarkedItems } from '../library/traces.js';
import type { Selection } from './selection.js';

function summariseTraceProblems(refs: readonly string[], library: Library): string | undefined {
  const problems = findTraceProblems(refs, library);
  if (problems.length === 0) return undefined;
  const codes = [...new Set(problems.map((problem) => getCell(problem, 'code')))];
  return `${formatCount(problems.length, 'problem')} (${codes.join(', ')}). Call get_trace before you rely on the trace.`;
}

function listTraceFields(refs: readonly string[], library: Library): [string, Json][] {
  const rows = uniqueBy(findTraces(refs, library), ({ ref }) => ref)
    .filter((trace) => trace.code ?? trace.tests)
    .map(({ ref, state, stale, code, tests }) => ({
      requirement: splitRef(ref)[1],
      state,
      stale: stale || undefined,
      code,
      // The state already implies "passed" and "missing". It does not say which test failed, so
      // other results stay.
      tests: tests?.replace(/ (passed|missing)(?=, |$)/g, ''),
    }));
  const marked = library
    .memo(listMarkedItems)
    .filter(
      ({ ref }) => ref.includes('#') && (refs.includes(ref) || refs.includes(getDocumentRef(ref))),
    )
    .map(({ ref, code, tests }) => ({ item: splitRef(ref)[1], code, tests }));
  const problems = summariseTraceProblems(refs, library);
  const fields: [string, Json][] = [];
  if (rows.length > 0) fields.push(['trace', normaliseRows(rows)]);
  if (marked.length > 0) fields.push(['marked', normaliseRows(marked)]);
  if (problems) fields.push(['traceProblems', problems]);
  return fields;
}

/**
 * Adds the files that already implement or test some documents or items. The problems that bear on
 * them are in the same part, so that no budget shows the states without them.
 */
export function addTrace(selection: Selection, refs: readonly string[]): void {
  for (const [document, own] of groupBy(refs, getDocumentRef)) {
    const fields = listTraceFields(own, selection.library);
    if (fields.length > 0) selection.parts.push({ document, name: 'trace', fields, entries: [] });
  }
}
