import { listWithAncestors, listWithDescendants, type BundleEntry } from '../library/items.js';
import type { LookupResult } from '../library/lookup.js';
import { findGoverningItems } from './governing-items.js';
import type { Located, Selection } from './selection.js';
import { addTrace } from './trace-part.js';
import { isInGroup, sortRequirements } from './triggers.js';

export function addRequirements(selection: Selection, document: string): void {
  for (const entry of sortRequirements(selection.getItems(document)?.entries ?? [])) {
    selection.addItem(document, entry);
  }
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

/** Adds a requested document, with the most important parts first. */
export function addDocumentSubject(selection: Selection, { document, bundle }: LookupResult): void {
  selection.add(document, undefined, ['title'], []);
  selection.add(document, 'tldr', ['tldr'], []);
  addRequirements(selection, document);
  addTrace(selection, [document]);
  const isShort = (key: string): boolean => JSON.stringify(bundle[key]).length < 100;
  const details = Object.keys(bundle).filter((key) => key !== 'description' && isShort(key));
  selection.add(document, 'source', details, []);
  addRest(selection, document, false);
}

function addWithTitle(
  selection: Selection,
  { document, entry }: Located,
  rows: BundleEntry[],
): void {
  selection.add(document, undefined, ['title'], []);
  selection.add(document, `#${entry.anchor}`, [], rows);
}

/**
 * Adds the requested items, and then the requirements and criteria that govern them. Those come
 * before an item's subtasks, so that a long task does not push out what it is for.
 */
export function addItemSubjects(selection: Selection, subjects: readonly Located[]): void {
  for (const subject of subjects) {
    const { entry } = subject;
    const parts = listWithDescendants(entry).filter(({ kind }) => kind !== entry.kind);
    // A requirement is of use with only some of its criteria, so a small budget may cut those.
    const isDivisible = isInGroup(entry, 'requirements');
    addWithTitle(selection, subject, [...listWithAncestors(entry), ...(isDivisible ? [] : parts)]);
    for (const part of isDivisible ? parts : []) selection.addItem(subject.document, part);
  }
  const governing = subjects.flatMap((subject) => findGoverningItems(selection, subject));
  for (const each of governing) addWithTitle(selection, each, listWithDescendants(each.entry));
  for (const each of governing) addWithTitle(selection, each, listWithAncestors(each.entry));
  for (const { document, entry } of subjects)
    for (const child of entry.children) if (!child.inProse) selection.addItem(document, child);
  const all = [...subjects, ...governing];
  for (const { document } of all) selection.add(document, 'tldr', ['tldr', 'status', 'source'], []);
  addTrace(
    selection,
    all.map(({ ref }) => ref),
  );
}
