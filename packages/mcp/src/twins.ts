import { joinRef } from '@starspec/compiler/core/document.js';
import { contentsOf, type Entry } from './contents.js';
import { typeOf, type Library } from './library.js';
import { linksOf, type Link } from './links.js';

const API = new Set(['actions', 'events', 'operations', 'errors']);

/** A feature may declare a name that its domain declares too, and the two are one thing. */
export function twinsOf(document: string, entry: Entry, library: Library): string[] {
  if (!API.has(entry.table) || typeOf(document) !== 'feature') return [];
  const name = entry.row.name ?? entry.row.id;
  return linksOf(library)
    .domainsOf(document)
    .flatMap((domain) =>
      contentsOf(library.documents.get(domain) ?? {})
        .table(entry.table)
        .filter(({ row }) => (row.name ?? row.id) === name)
        .map(({ anchor }) => joinRef(domain, anchor)),
    );
}

/** The graph, and the links that carry a change from twin to twin, which refer to nothing. */
export function linksWithTwins(library: Library): Link[] {
  const kind = 'declares';
  const declared = [...library.documents].flatMap(([document, bundle]) =>
    contentsOf(bundle).entries.flatMap((entry) =>
      twinsOf(document, entry, library).flatMap((main) => {
        const own = joinRef(document, entry.anchor);
        return [
          { from: own, to: main, kind },
          { from: main, to: own, kind },
          { from: document, to: main, kind },
        ];
      }),
    ),
  );
  return [...linksOf(library).all, ...declared];
}
