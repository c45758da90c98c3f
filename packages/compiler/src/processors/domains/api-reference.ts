import { defineAggregate } from '../../core/aggregate-processor.js';
import type { DocumentTarget } from '../../core/edge.js';
import { scalarToText } from '../../core/json.js';
import { uniqueBy } from '../../core/order.js';
import { humanise } from '../../core/words.js';
import type { ContentBuilder } from '../../render/content-builder.js';
import {
  badge,
  block,
  card,
  code,
  facts,
  heading,
  hyperlink,
  joinChildren,
} from '../../render/elements.js';
import { reserveUniqueAnchor } from '../../render/layout.js';
import { toBlockContent, type Child } from '../../render/markdown/children.js';
import { getApiRow } from './api-bundles.js';
import { renderRoutes } from './api-card.js';
import { collectApiEntries, RELATIONS, type ApiEntry, type Relation } from './api-entries.js';
import { renderDomainSections } from './by-domain.js';
import { API_KINDS } from './membership.js';

/** The index page lists the entries by name only if the names fit on a screen or two. */
const MAX_INDEX_ENTRIES = 200;

/** A step's id means little outside its flow, so the flow's title is used instead. */
function getSourceLabel(source: DocumentTarget): string {
  return source.document.type === 'flow' ? source.document.title : source.title;
}

function renderRelationFacts({ declarations, relations }: ApiEntry, page: ContentBuilder): Child {
  const declared = declarations.map((item) => page.linkTo(item, item.document.title));
  const others = Object.entries(RELATIONS).map(([relation, label]): [string, Child] => {
    const sources = uniqueBy(
      relations.get(relation as Relation) ?? [],
      (source) => `${source.document.ref} ${getSourceLabel(source)}`,
    );
    return [
      label,
      joinChildren(sources.map((source) => page.linkTo(source, getSourceLabel(source)))),
    ];
  });
  const route = renderRoutes(declarations, page);
  return facts([['Route', route], ['Declared in', joinChildren(declared)], ...others]);
}

function renderEntryCard(entry: ApiEntry, page: ContentBuilder): Child {
  const { kind, name, declarations } = entry;
  const { type, idempotent, category, code: errorCode } = declarations[0].tag.attributes;
  return card(
    {
      kind,
      anchor: reserveUniqueAnchor(`${kind}-${name}`, page),
      title: code(name),
      badges: [
        badge(scalarToText(type), 'kind'),
        idempotent === true && badge('idempotent', 'kind'),
        badge(scalarToText(errorCode), 'code'),
        badge(scalarToText(category), 'kind'),
      ],
    },
    declarations.map(({ document, tag }) => page.within(document).body(tag)),
    renderRelationFacts(entry, page),
  );
}

export const apiReferenceAggregate = defineAggregate<ApiEntry>({
  id: 'api-reference',
  title: 'API',
  description: 'The actions, events, operations and errors, and what uses each of them.',
  bundleIds: ['api', 'api-reference'],
  collect: (spec) => spec.memo(collectApiEntries),
  parts: (entries) =>
    API_KINDS.map((wanted) => ({
      slug: `api-reference/${wanted}s`,
      title: humanise(`${wanted}s`),
      entries: entries.filter(({ kind }) => kind === wanted),
    })),
  overview: (all, page, parts) =>
    toBlockContent(
      all.length <= MAX_INDEX_ENTRIES &&
        parts.map(({ slug, title, entries }) => {
          const links = uniqueBy(entries, ({ name }) => name).map(({ kind, name }) =>
            hyperlink(page.url(slug, `${kind}-${name}`), name),
          );
          return [heading(2, title), block('div', 'ss-chips', joinChildren(links, ' '))];
        }),
    ),
  render: (entries, page) =>
    renderDomainSections(entries, page, (group) =>
      group.map((entry) => renderEntryCard(entry, page)),
    ),
  bundle: (entries, spec) => entries.map((entry) => getApiRow(entry, spec)),
});
