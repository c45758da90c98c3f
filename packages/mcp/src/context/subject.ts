import { uniform } from '@starspec/compiler/core/bundle-builder.js';
import { splitRef } from '@starspec/compiler/core/document.js';
import { lineOf, treeOf, type Entry } from '../contents.js';
import type { Found } from '../lookup.js';
import { cell } from '../rows.js';
import { tracesFor } from '../traces.js';
import type { Selection } from './selection.js';

const PRIORITIES = ['must', 'should', 'could', 'wont'];

/** Drawings and wireframes are long, so they wait until what the prose refers to is in. */
const BULKY = new Set(['surfaces', 'interactions', 'clickables', 'navigation', 'diagrams']);

export function addRequirements(selection: Selection, document: string): void {
  const rank = ({ row }: Entry): number => PRIORITIES.indexOf(cell(row, 'priority') ?? 'must');
  const requirements = selection.contents(document)?.table('requirements') ?? [];
  for (const entry of requirements.sort((a, b) => rank(a) - rank(b))) {
    selection.addItem(document, entry);
  }
}

/** The files that already implement or test the requirements. */
export function addTrace(selection: Selection, ref: string): void {
  const rows = tracesFor(ref, selection.library)
    .filter((trace) => trace.code ?? trace.tests)
    .map(({ ref: requirement, state, stale, code, tests }) => {
      return {
        requirement: splitRef(requirement)[1],
        state,
        stale: stale || undefined,
        code,
        // The state says it, but for which test failed.
        tests: tests?.replace(/ (passed|missing)(?=, |$)/g, ''),
      };
    });
  if (rows.length === 0) return;
  const [document] = splitRef(ref);
  selection.parts.push({
    document,
    name: 'trace',
    fields: [['trace', uniform(rows)]],
    entries: [],
  });
}

/** What a document has that is not chosen yet, a field or an item at a time. */
export function addRest(selection: Selection, document: string, withBulky: boolean): void {
  const contents = selection.contents(document);
  for (const key of contents?.fields.keys() ?? []) selection.addField(document, key);
  for (const entry of contents?.entries ?? []) {
    if (!entry.parent && (withBulky || !BULKY.has(entry.table))) selection.addItem(document, entry);
  }
}

/** What was asked for, with the most needed first. */
export function addSubject(selection: Selection, { ref, document, bundle, entry }: Found): void {
  selection.add(document, undefined, ['title'], []);
  if (entry) {
    selection.add(document, `#${entry.anchor}`, [], [...lineOf(entry), ...treeOf(entry)]);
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
