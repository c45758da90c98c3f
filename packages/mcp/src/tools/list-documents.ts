import { z } from 'zod';
import { compareCodes, truncateLine, type JsonObject } from '@starspec/compiler/base';
import { INSTRUCTION_TYPE } from '@starspec/compiler/core';
import { normaliseRows } from '@starspec/compiler/render';
import { getRefType, type Library } from '../library/library.js';
import { paginateByRef } from '../library/paging.js';
import { getCell, summariseBundle, toWordList } from '../library/rows.js';
import { defineTool } from './tool.js';

const PAGE_SIZE = 50;

type Facet = (ref: string, bundle: JsonObject, library: Library) => string[];

const FACETS = {
  type: (ref) => [getRefType(ref)],
  domain: (ref, _, library) =>
    library.getDomains(ref).map((domain) => domain.slice(domain.indexOf('/') + 1)),
  status: (_, bundle) => [getCell(bundle, 'status') ?? []].flat(),
  tag: (_, bundle) => toWordList(bundle.tags),
} satisfies Record<string, Facet>;

function listBundles(type: string | undefined, library: Library): [string, JsonObject][] {
  if (type === INSTRUCTION_TYPE) return [...library.guides];
  return [...(type === 'aggregate' ? library.aggregates : library.documents)];
}

const filter = z.string().max(200).optional();

export const listDocuments = defineTool({
  name: 'list_documents',
  description: 'Lists documents by ref, title and tldr. Pass back cursor for the next page.',
  input: z.strictObject({
    type: filter.describe('feature, flow, domain, …, aggregate'),
    domain: filter,
    status: filter,
    tag: filter,
    cursor: z.string().max(1000).optional(),
  }),
  run(input, library) {
    const bundles = listBundles(input.type, library);
    let matches = bundles;
    const notes: string[] = [];
    for (const name of ['type', 'domain', 'status', 'tag'] as const) {
      const wanted = input[name]?.replace(`${name}/`, '').toLowerCase();
      if (!wanted) continue;
      const getFacetValues = ([ref, bundle]: [string, JsonObject]): string[] =>
        (FACETS[name] as Facet)(ref, bundle, library).map((value) => value.toLowerCase());
      matches = matches.filter((entry) => getFacetValues(entry).includes(wanted));
      if (matches.length > 0) continue;
      const known = [...new Set(bundles.flatMap(getFacetValues))].sort(compareCodes);
      if (known.includes(wanted)) continue;
      const inUse = truncateLine(known.join(', '), 400) || 'none';
      notes.push(`No document has the ${name} "${wanted}". In use: ${inUse}.`);
    }
    const { page, next } = paginateByRef(matches, input.cursor, PAGE_SIZE);
    const documents = normaliseRows(
      page.map(([ref, bundle]) => ({
        ref,
        title: getCell(bundle, 'title'),
        tldr: summariseBundle(bundle),
      })),
    );
    return {
      total: matches.length,
      documents,
      ...(next && { cursor: next }),
      ...(notes.length > 0 && { note: notes.join(' ') }),
    };
  },
});
