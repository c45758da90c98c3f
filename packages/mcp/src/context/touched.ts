import { joinRef, splitRef } from '@starspec/compiler/core/document.js';
import { headingsOf } from '../headings.js';
import { documentOf, linksOf, type Link } from '../links.js';
import { twinsOf } from '../twins.js';
import type { Selection } from './selection.js';

/** Adds an item, and tells whether it is new. */
export function addRef(selection: Selection, ref: string): boolean {
  const entry = selection.entry(ref);
  if (!entry || selection.has(entry)) return false;
  selection.addItem(documentOf(ref), entry);
  return true;
}

function twinsOfRef(selection: Selection, ref: string): string[] {
  const entry = selection.entry(ref);
  return entry ? twinsOf(documentOf(ref), entry, selection.library) : [];
}

export function linksFromItem(selection: Selection, ref: string): readonly Link[] {
  return linksOf(selection.library).fromExactly(ref);
}

function isHeading(selection: Selection, ref: string): boolean {
  const [document, anchor] = splitRef(ref);
  if (!anchor || selection.entry(ref)) return false;
  return headingsOf(selection.library.documents.get(document) ?? {}).has(anchor);
}

/** The items and the prose that the links name, and in turn what those throw. */
export function addTouched(selection: Selection, links: readonly Link[]): void {
  const twins = selection.itemRefs().flatMap((ref) => twinsOfRef(selection, ref));
  const queue = [...twins, ...links.map((link) => link.to)];
  for (const ref of queue) {
    if (isHeading(selection, ref)) selection.addField(documentOf(ref), 'description');
    if (!addRef(selection, ref)) continue;
    const onward = linksFromItem(selection, ref).filter((link) => link.kind === 'throws');
    queue.push(...twinsOfRef(selection, ref), ...onward.map((link) => link.to));
  }
}

/** The items of one table that refer to any of `refs`. */
export function referrersIn(
  selection: Selection,
  table: string,
  refs: readonly string[],
): string[] {
  const links = linksOf(selection.library);
  const referrers = refs.flatMap((ref) => links.toExactly(ref).map((link) => link.from));
  return [...new Set(referrers)].filter((ref) => selection.entry(ref)?.table === table);
}

/** The policies that react to the API items or set them off, with the item at the other end. */
export function addPolicies(selection: Selection, refs: readonly string[]): void {
  const wanted = new Set(refs);
  for (const document of new Set(refs.map(documentOf))) {
    const contents = selection.contents(document);
    const api = ['actions', 'events'].flatMap((table) => contents?.table(table) ?? []);
    for (const entry of contents?.table('policies') ?? []) {
      // A policy needs no id, and without one no link starts at it.
      const ends = api
        .filter(({ row }) => row.name === entry.row.source || row.name === entry.row.reaction)
        .map(({ anchor }) => joinRef(document, anchor));
      if (!ends.some((end) => wanted.has(end))) continue;
      selection.addItem(document, entry);
      for (const end of ends) addRef(selection, end);
    }
  }
  for (const ref of referrersIn(selection, 'policies', refs)) {
    addRef(selection, ref);
    for (const { to } of linksFromItem(selection, ref)) addRef(selection, to);
  }
}
