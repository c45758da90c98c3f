import { z } from 'zod';
import { uniform } from '@starspec/compiler/core/bundle-builder.js';
import { INSTRUCTION_TYPE } from '@starspec/compiler/core/document.js';
import type { JsonObject } from '@starspec/compiler/core/json.js';
import { compareCodes } from '@starspec/compiler/core/order.js';
import { typeOf, type Library } from '../library.js';
import { linksOf } from '../links.js';
import { pageOf } from '../paging.js';
import { cell, clipped, summaryOf, wordsIn } from '../rows.js';
import { defineTool } from './tool.js';

const PAGE_SIZE = 50;

type Facet = (ref: string, bundle: JsonObject, library: Library) => string[];

const FACETS = {
  type: (ref) => [typeOf(ref)],
  domain: (ref, _, library) =>
    linksOf(library)
      .domainsOf(ref)
      .map((domain) => domain.replace('domain/', '')),
  status: (_, bundle) => [cell(bundle, 'status') ?? []].flat(),
  tag: (_, bundle) => wordsIn(bundle.tags),
} satisfies Record<string, Facet>;

function shelfFor(type: string | undefined, library: Library): [string, JsonObject][] {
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
    const shelf = shelfFor(input.type, library);
    let matches = shelf;
    const notes: string[] = [];
    for (const name of ['type', 'domain', 'status', 'tag'] as const) {
      const wanted = input[name]?.replace(`${name}/`, '').toLowerCase();
      if (!wanted) continue;
      const valuesOf = ([ref, bundle]: [string, JsonObject]): string[] =>
        (FACETS[name] as Facet)(ref, bundle, library).map((value) => value.toLowerCase());
      matches = matches.filter((entry) => valuesOf(entry).includes(wanted));
      if (matches.length > 0) continue;
      const known = [...new Set(shelf.flatMap(valuesOf))].sort(compareCodes);
      if (known.includes(wanted)) continue;
      const inUse = clipped(known.join(', '), 400) || 'none';
      notes.push(`No document has the ${name} "${wanted}". In use: ${inUse}.`);
    }
    const { page, next } = pageOf(matches, input.cursor, PAGE_SIZE);
    const documents = uniform(
      page.map(([ref, bundle]) => ({ ref, title: cell(bundle, 'title'), tldr: summaryOf(bundle) })),
    );
    return {
      total: matches.length,
      documents,
      ...(next && { cursor: next }),
      ...(notes.length > 0 && { note: notes.join(' ') }),
    };
  },
});
