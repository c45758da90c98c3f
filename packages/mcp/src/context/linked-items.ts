import { joinRef, splitRef } from '@starspec/compiler/core';
import { getHeadingSections } from '../library/headings.js';
import type { BundleEntry } from '../library/items.js';
import { getDocumentRef } from '../library/links.js';
import type { Selection } from './selection.js';

function isHeading(selection: Selection, ref: string): boolean {
  const [document, anchor] = splitRef(ref);
  if (!anchor || selection.findEntry(ref)) return false;
  return getHeadingSections(selection.library.documents.get(document) ?? {}).has(anchor);
}

/** Lists the targets of the links that an item's declaration says to follow. */
export function listFollowedRefs(
  selection: Selection,
  document: string,
  entry: BundleEntry,
): string[] {
  const { follow } = entry.rules;
  if (!follow) return [];
  const { links } = selection.library;
  const own = entry.anchor
    ? links.fromExactly(joinRef(document, entry.anchor))
    : links.from(document).filter(({ item }) => item === entry.order);
  return own.filter(({ kind }) => follow.includes(kind)).map(({ to }) => to);
}

/** Adds the items and prose that `refs` name, and the main declarations of all items so far. */
export function addLinkedItems(selection: Selection, refs: readonly string[]): void {
  const declarations = selection.parts.flatMap(({ entries }) =>
    entries.flatMap(({ main }) => main ?? []),
  );
  const queue = [...declarations, ...refs].map((ref) => ({
    ref,
    follows: true,
  }));
  for (const { ref, follows } of queue) {
    const document = getDocumentRef(ref);
    if (isHeading(selection, ref)) selection.addField(document, 'description');
    const entry = selection.addRef(ref);
    if (entry?.main) queue.push({ ref: entry.main, follows });
    if (!entry || !follows) continue;
    for (const next of listFollowedRefs(selection, document, entry))
      queue.push({ ref: next, follows: false });
  }
}
