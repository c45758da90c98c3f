import { joinRef, splitRef } from '@starspec/compiler/core';
import { getHeadingSections } from '../library/headings.js';
import { getDocumentRef, getLinkIndex, type GraphLink } from '../library/links.js';
import { findDomainDeclarations } from '../library/twins.js';
import type { Selection } from './selection.js';

/** Adds an item, and returns whether it was newly added. */
export function addRef(selection: Selection, ref: string): boolean {
  const entry = selection.entry(ref);
  if (!entry || selection.has(entry)) return false;
  selection.addItem(getDocumentRef(ref), entry);
  return true;
}

function findDeclarationsForRef(selection: Selection, ref: string): string[] {
  const entry = selection.entry(ref);
  return entry ? findDomainDeclarations(getDocumentRef(ref), entry, selection.library) : [];
}

export function getLinksFromItem(selection: Selection, ref: string): readonly GraphLink[] {
  return getLinkIndex(selection.library).fromExactly(ref);
}

function isHeading(selection: Selection, ref: string): boolean {
  const [document, anchor] = splitRef(ref);
  if (!anchor || selection.entry(ref)) return false;
  return getHeadingSections(selection.library.documents.get(document) ?? {}).has(anchor);
}

/** Adds the items and prose that the links point at, and then the errors that those items throw. */
export function addLinkedItems(selection: Selection, links: readonly GraphLink[]): void {
  const declarations = selection
    .listItemRefs()
    .flatMap((ref) => findDeclarationsForRef(selection, ref));
  const queue = [...declarations, ...links.map((link) => link.to)];
  for (const ref of queue) {
    if (isHeading(selection, ref)) selection.addField(getDocumentRef(ref), 'description');
    if (!addRef(selection, ref)) continue;
    const onward = getLinksFromItem(selection, ref).filter((link) => link.kind === 'throws');
    queue.push(...findDeclarationsForRef(selection, ref), ...onward.map((link) => link.to));
  }
}

/** Finds the items of one table that refer to any of `refs`. */
export function findReferrersInTable(
  selection: Selection,
  table: string,
  refs: readonly string[],
): string[] {
  const links = getLinkIndex(selection.library);
  const referrers = refs.flatMap((ref) => links.toExactly(ref).map((link) => link.from));
  return [...new Set(referrers)].filter((ref) => selection.entry(ref)?.table === table);
}

/**
 * Adds the policies that react to or trigger the given API items, along with the item at each
 * policy's other end.
 */
export function addPolicies(selection: Selection, refs: readonly string[]): void {
  const wanted = new Set(refs);
  for (const document of new Set(refs.map(getDocumentRef))) {
    const contents = selection.contents(document);
    const api = ['actions', 'events'].flatMap((table) => contents?.table(table) ?? []);
    for (const entry of contents?.table('policies') ?? []) {
      // A policy may have no id, and then no link starts at it, so its ends are matched by name.
      const ends = api
        .filter(({ row }) => row.name === entry.row.source || row.name === entry.row.reaction)
        .map(({ anchor }) => joinRef(document, anchor));
      if (!ends.some((end) => wanted.has(end))) continue;
      selection.addItem(document, entry);
      for (const end of ends) addRef(selection, end);
    }
  }
  for (const ref of findReferrersInTable(selection, 'policies', refs)) {
    addRef(selection, ref);
    for (const { to } of getLinksFromItem(selection, ref)) addRef(selection, to);
  }
}
