import { formatCount, type Json } from '@starspec/compiler/base';
import { splitRef } from '@starspec/compiler/core';
import { normaliseRows } from '@starspec/compiler/render';
import { listWithAncestors, listWithDescendants } from '../library/items.js';
import type { Library } from '../library/library.js';
import type { LookupResult } from '../library/lookup.js';
import { getCell } from '../library/rows.js';
import { findTraceProblemsForRef } from '../library/trace-problems.js';
import { findTracesForRef } from '../library/traces.js';
import type { Selection } from './selection.js';
import { isInGroup, sortRequirements } from './triggers.js';

export function addRequirements(selection: Selection, document: string): void {
  for (const entry of sortRequirements(selection.getItems(document)?.entries ?? [])) {
    selection.addItem(document, entry);
  }
}

function summariseTraceProblems(ref: string, library: Library): string | undefined {
  const problems = findTraceProblemsForRef(ref, library);
  if (problems.length === 0) return undefined;
  const codes = [...new Set(problems.map((problem) => getCell(problem, 'code')))];
  return `${formatCount(problems.length, 'problem')} (${codes.join(', ')}). Call get_trace before you rely on the trace.`;
}

/**
 * Adds the files that already implement or test the requirements. The problems that bear on them
 * are in the same part, so that no budget shows the states without them.
 */
export function addTrace(selection: Selection, ref: string): void {
  const rows = findTracesForRef(ref, selection.library)
    .filter((trace) => trace.code ?? trace.tests)
    .map(({ ref: requirement, state, stale, code, tests }) => {
      return {
        requirement: splitRef(requirement)[1],
        state,
        stale: stale || undefined,
        code,
        // The state already implies "passed" and "missing". It does not say which test failed, so
        // other results stay.
        tests: tests?.replace(/ (passed|missing)(?=, |$)/g, ''),
      };
    });
  const problems = summariseTraceProblems(ref, selection.library);
  const fields: [string, Json][] = [];
  if (rows.length > 0) fields.push(['trace', normaliseRows(rows)]);
  if (problems) fields.push(['traceProblems', problems]);
  if (fields.length === 0) return;
  const [document] = splitRef(ref);
  selection.parts.push({ document, name: 'trace', fields, entries: [] });
}

/**
 * Adds whatever is not yet selected from a document, with a separate part for each field and item.
 */
export function addRest(selection: Selection, document: string, withVisuals: boolean): void {
  const items = selection.getItems(document);
  for (const key of items?.fields.keys() ?? []) selection.addField(document, key);
  for (const entry of items?.listTopLevel() ?? []) {
    if (withVisuals || !isInGroup(entry, 'visuals')) selection.addItem(document, entry);
  }
}

/** Adds the requested document or item, with the most important parts first. */
export function addSubject(
  selection: Selection,
  { ref, document, bundle, entry }: LookupResult,
): void {
  selection.add(document, undefined, ['title'], []);
  if (entry) {
    selection.add(
      document,
      `#${entry.anchor}`,
      [],
      [...listWithAncestors(entry), ...listWithDescendants(entry)],
    );
    selection.add(document, 'tldr', ['tldr', 'status', 'source'], []);
    return addTrace(selection, ref);
  }
  selection.add(document, 'tldr', ['tldr'], []);
  addRequirements(selection, document);
  addTrace(selection, ref);
  const isShort = (key: string): boolean => JSON.stringify(bundle[key]).length < 100;
  const details = Object.keys(bundle).filter((key) => key !== 'description' && isShort(key));
  selection.add(document, 'source', details, []);
  addRest(selection, document, false);
}
