import { joinRef } from '@starspec/compiler/core';
import { getBundleContents, type BundleEntry } from './contents.js';
import { getRefType, type Library } from './library.js';
import { getLinkIndex, type GraphLink } from './links.js';

const API = new Set(['actions', 'events', 'operations', 'errors']);

/**
 * A feature may declare an API item that its domain also declares, and both then mean the same
 * item. Returns the refs of the domain's declarations.
 */
export function findDomainDeclarations(
  document: string,
  entry: BundleEntry,
  library: Library,
): string[] {
  if (!API.has(entry.table) || getRefType(document) !== 'feature') return [];
  const name = entry.row.name ?? entry.row.id;
  return getLinkIndex(library)
    .findDomains(document)
    .flatMap((domain) =>
      getBundleContents(library.documents.get(domain) ?? {})
        .table(entry.table)
        .filter(({ row }) => (row.name ?? row.id) === name)
        .map(({ anchor }) => joinRef(domain, anchor)),
    );
}

/**
 * Returns the graph's links, plus links between duplicate declarations. Those do not refer to each
 * other, but a change to one affects the other.
 */
export function listLinksWithDeclarations(library: Library): GraphLink[] {
  const kind = 'declares';
  const declared = [...library.documents].flatMap(([document, bundle]) =>
    getBundleContents(bundle).entries.flatMap((entry) =>
      findDomainDeclarations(document, entry, library).flatMap((main) => {
        const own = joinRef(document, entry.anchor);
        return [
          { from: own, to: main, kind },
          { from: main, to: own, kind },
          { from: document, to: main, kind },
        ];
      }),
    ),
  );
  return [...getLinkIndex(library).all, ...declared];
}
