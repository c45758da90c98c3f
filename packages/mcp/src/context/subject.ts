import { splitRef } from '@starspec/compiler/core';
import { normaliseRows } from '@starspec/compiler/render';
import { listWithAncestors, listWithDescendants, type BundleEntry } from '../library/contents.js';
import type { LookupResult } from '../library/lookup.js';
import { getCell } from '../library/rows.js';
import { findTracesForRef } from '../library/traces.js';
import type { Selection } from './selection.js';

const PRIORITIES = ['must', 'should', 'could', 'wont'];

/**
 * Diagrams and wireframes are long, so they are added only after the items that the prose refers
 * to.
 */
const BULKY_TABLES = new Set(['surfaces', 'interactions', 'clickables', 'navigation', 'diagrams']);

export function addRequirements(selection: Selection, document: string): void {
  const getPriorityRank = ({ row }: BundleEntry): number =>
    PRIORITIES.indexOf(getCell(row, 'priority') ?? 'must');
  const requirements = selection.contents(document)?.table('requirements') ?? [];
  for (const entry of requirements.sort((a, b) => getPriorityRank(a) - getPriorityRank(b))) {
    selection.addItem(document, entry);
  }
}

/** Adds the files that already implement or test the requirements. */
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
  if (rows.length === 0) return;
  const [document] = splitRef(ref);
  selection.parts.push({
    document,
    name: 'trace',
    fields: [['trace', normaliseRows(rows)]],
    entries: [],
  });
}

/**
 * Adds whatever is not yet selected from a document, with a separate part for each field and item.
 */
export function addRest(selection: Selection, document: string, withBulky: boolean): void {
  const contents = selection.contents(document);
  for (const key of contents?.fields.keys() ?? []) selection.addField(document, key);
  for (const entry of contents?.entries ?? []) {
    if (!entry.parent && (withBulky || !BULKY_TABLES.has(entry.table)))
      selection.addItem(document, entry);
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
