import { defineAggregate } from '../../core/aggregate-processor.js';
import type { ContentBuilder } from '../../core/content-builder.js';
import { API_KINDS } from '../../core/domains.js';
import type { DocumentTarget } from '../../core/edge.js';
import {
  badge,
  block,
  blocks,
  card,
  code,
  facts,
  heading,
  hyperlink,
  joined,
  type Child,
} from '../../core/elements.js';
import { textOfScalar } from '../../core/json.js';
import { uniqueBy } from '../../core/order.js';
import { humanise } from '../../core/words.js';
import { apiRow } from './api-bundles.js';
import { apiEntries, RELATIONS, type ApiEntry, type Relation } from './api-entries.js';
import { domainSections } from './by-domain.js';
import { freeAnchor } from './layout.js';

/** The index names each entry only while the names fit on a screen or two. */
const MAX_NAMED = 200;

/** A step's id means little away from its flow, so the flow's title stands for it. */
function labelOf(source: DocumentTarget): string {
  return source.document.type === 'flow' ? source.document.title : source.title;
}

function relationFacts({ declarations, relations }: ApiEntry, page: ContentBuilder): Child {
  const declared = declarations.map((item) => page.linkTo(item, item.document.title));
  const others = Object.entries(RELATIONS).map(([relation, label]): [string, Child] => {
    const sources = uniqueBy(
      relations.get(relation as Relation) ?? [],
      (source) => `${source.document.ref} ${labelOf(source)}`,
    );
    return [label, joined(sources.map((source) => page.linkTo(source, labelOf(source))))];
  });
  return facts([['Declared in', joined(declared)], ...others]);
}

function entryCard(entry: ApiEntry, page: ContentBuilder): Child {
  const { kind, name, declarations } = entry;
  const { type, idempotent, category, code: errorCode } = declarations[0].tag.attributes;
  return card(
    {
      kind,
      anchor: freeAnchor(`${kind}-${name}`, page),
      title: code(name),
      badges: [
        badge(textOfScalar(type), 'kind'),
        idempotent === true && badge('idempotent', 'kind'),
        badge(textOfScalar(errorCode), 'code'),
        badge(textOfScalar(category), 'kind'),
      ],
    },
    declarations.map(({ document, tag }) => page.within(document).body(tag)),
    relationFacts(entry, page),
  );
}

export const apiReferenceAggregate = defineAggregate<ApiEntry>({
  id: 'api-reference',
  title: 'API',
  description: 'The actions, events, operations and errors, and what uses each of them.',
  bundleIds: ['api', 'api-reference'],
  collect: (spec) => spec.memo(apiEntries),
  parts: (entries) =>
    API_KINDS.map((wanted) => ({
      slug: `api-reference/${wanted}s`,
      title: humanise(`${wanted}s`),
      entries: entries.filter(({ kind }) => kind === wanted),
    })),
  overview: (all, page, parts) =>
    blocks(
      all.length <= MAX_NAMED &&
        parts.map(({ slug, title, entries }) => {
          const links = uniqueBy(entries, ({ name }) => name).map(({ kind, name }) =>
            hyperlink(page.url(slug, `${kind}-${name}`), name),
          );
          return [heading(2, title), block('div', 'ss-chips', joined(links, ' '))];
        }),
    ),
  render: (entries, page) =>
    domainSections(entries, page, (group) => group.map((entry) => entryCard(entry, page))),
  bundle: (entries, spec) => entries.map((entry) => apiRow(entry, spec)),
});
