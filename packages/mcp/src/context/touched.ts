import { joinRef, splitRef } from '@starspec/compiler/core/document.js';
import { headingsOf } from '../headings.js';
import { typeOf } from '../library.js';
import { documentOf, linksOf, type Link } from '../links.js';
import { cell } from '../rows.js';
import type { Selection } from './selection.js';

const API = new Set(['actions', 'events', 'operations', 'errors']);

/** Adds an item, and tells whether it is new. */
export function addRef(selection: Selection, ref: string): boolean {
  const entry = selection.entry(ref);
  if (!entry || selection.has(entry)) return false;
  selection.addItem(documentOf(ref), entry);
  return true;
}

/** A feature may declare a name that its domain declares too, and the two are one thing. */
function twinsOf(selection: Selection, ref: string): string[] {
  const entry = selection.entry(ref);
  if (!entry || !API.has(entry.table) || typeOf(ref) !== 'feature') return [];
  return linksOf(selection.library)
    .domainsOf(documentOf(ref))
    .map((domain) => joinRef(domain, entry.anchor))
    .filter((twin) => selection.entry(twin)?.table === entry.table);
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
  const twins = selection.itemRefs().flatMap((ref) => twinsOf(selection, ref));
  const queue = [...twins, ...links.map((link) => link.to)];
  for (const ref of queue) {
    if (isHeading(selection, ref)) selection.addField(documentOf(ref), 'description');
    if (!addRef(selection, ref)) continue;
    const onward = linksFromItem(selection, ref).filter((link) => link.kind === 'throws');
    queue.push(...twinsOf(selection, ref), ...onward.map((link) => link.to));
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
    for (const entry of selection.contents(document)?.table('policies') ?? []) {
      // A policy needs no id, and without one no link starts at it.
      const ends = ['source', 'reaction'].map((end) => joinRef(document, cell(entry.row, end)));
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
