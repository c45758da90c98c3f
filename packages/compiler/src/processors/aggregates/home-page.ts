import type { Document } from '../../core/document.js';
import { compareLabels, groupBy } from '../../core/order.js';
import type { AggregateLink } from '../../core/sidebar.js';
import type { Spec } from '../../core/spec.js';
import { humanise } from '../../core/words.js';
import { renderGraphFigure } from '../../diagrams/figure.js';
import { ContentBuilder } from '../../render/content-builder.js';
import { badge, block, facts, heading, hyperlink, joinChildren } from '../../render/elements.js';
import { getLeadText, renderDocumentLead, stats, tiles } from '../../render/layout.js';
import { toBlockContent, type Child } from '../../render/markdown/children.js';
import type { Page } from '../../render/page.js';
import { buildTopologyGraph, findAllTriggers } from '../diagrams/index.js';
import { createFeedFile, renderJournalHome } from '../journal/index.js';
import { computeCoverage, renderCoverageMeters } from '../requirements/index.js';

/** The sidebar has every document. The home page shows this many of each kind. */
const MAX_SHOWN = 12;

/**
 * A topology with more connections cannot be read at a glance, so it appears only on its own page.
 */
const MAX_CONNECTIONS = 30;

/** The aggregates that a newcomer needs first. The others follow as plain links. */
const FEATURED_AGGREGATES = [
  'manifest',
  'roadmap',
  'glossary',
  'traceability',
  'api-reference',
  'tours',
];

function section(title: string, shown: unknown[], content: Child): Child {
  return shown.length > 0 && [heading(2, title), content];
}

function sortByTitle(documents: readonly Document[]): Document[] {
  return documents.toSorted((a, b) => compareLabels(a.title, b.title));
}

function renderTotals(view: Spec): Child {
  const counts = [
    [view.documents.length, 'document'],
    [view.ofType('feature').length, 'feature'],
    [view.items('requirement').length, 'requirement'],
    [view.ofType('flow').length, 'flow'],
    [view.edges.filter(({ from }) => view.registry.types.has(from.document.type)).length, 'link'],
  ] as const;
  return stats(counts.filter(([count]) => count > 0));
}

function renderHighlights(type: string, page: ContentBuilder): Child {
  const all = sortByTitle(page.spec.ofType(type));
  // A Gherkin file that accompanies a feature's .mdoc file is part of that feature, and is not
  // listed separately.
  const mdocDocuments = all.filter((document) => document.format === 'mdoc');
  const documents = mdocDocuments.length > 0 ? mdocDocuments : all;
  const shown = documents.slice(0, MAX_SHOWN).map((document) => ({
    title: page.linkTo(document),
    badges: badge(document.status, 'status'),
    body: renderDocumentLead(document, page),
  }));
  const rest = documents.length - shown.length;
  return section(humanise(page.spec.registry.pluralOf(type)), shown, [
    tiles(shown),
    rest > 0 && `The sidebar lists ${rest} more.`,
  ]);
}

function renderAggregateLinks(links: readonly AggregateLink[], page: ContentBuilder): Child {
  const linkTo = ({ link, label }: AggregateLink): Child =>
    hyperlink(`${page.spec.config.base}${link}`, label);
  const first = FEATURED_AGGREGATES.flatMap((id) => links.filter((link) => link.id === id));
  const others = links.filter((link) => !first.includes(link));
  const shown = first.map((link) => ({
    title: linkTo(link),
    attributes: { 'data-way': link.id },
    body: page.spec.registry.aggregates.get(link.id)?.description,
  }));
  return section(
    'Ways in',
    [...links],
    [
      shown.length > 0 && tiles(shown),
      others.length > 0 && block('div', 'ss-chips', joinChildren(others.map(linkTo), ' ')),
    ],
  );
}

function renderTopology(page: ContentBuilder): Child {
  const triggers = page.spec.memo(findAllTriggers);
  if (triggers.length > MAX_CONNECTIONS) return undefined;
  const options = {
    name: 'autoflow',
    title: 'What sets off what',
    graph: buildTopologyGraph(triggers, page),
  };
  return section('How it fits together', triggers, renderGraphFigure(page, options));
}

function renderContents(page: ContentBuilder): Child {
  const types = [...groupBy(page.spec.documents, (document) => document.type)];
  const rows = types.map(([type, documents]): [string, Child] => {
    const shown = sortByTitle(documents).slice(0, MAX_SHOWN);
    const rest = documents.length - shown.length;
    return [
      `${humanise(page.spec.registry.pluralOf(type))} (${documents.length})`,
      [
        joinChildren(
          shown.map((document) => page.linkTo(document)),
          ' · ',
        ),
        rest > 0 && ` and ${rest} more`,
      ],
    ];
  });
  return section('All documents', rows, block('div', 'ss-contents', facts(rows)));
}

function renderOverview(links: readonly AggregateLink[], page: ContentBuilder): Child {
  const { spec } = page;
  const [manifest] = spec.ofType('manifest');
  const lead = manifest && renderDocumentLead(manifest, page);
  const requirements = spec.memo(computeCoverage);
  const meters = renderCoverageMeters(requirements, page.url('traceability'));
  return [
    lead && block('div', 'ss-intro', lead),
    renderTotals(spec),
    section('Requirement coverage', meters, meters),
    renderAggregateLinks(links, page),
    renderTopology(page),
    renderHighlights('domain', page),
    renderHighlights('feature', page),
    renderContents(page),
  ];
}

/** The order of the plain links. Those of a plugin follow. */
const LINK_ORDER = [
  'autoflow',
  'diagrams',
  'surfaces',
  'tours',
  'showroom',
  'article-tags',
  'quotes',
  'atoms',
  'bibliography',
  'tags',
  'policies',
  'settings',
  'examples',
  'markers',
  'taxonomy',
  'components',
  'changelog',
  'status',
  'mcp-server',
];

export function renderHomePage(view: Spec, aggregates: readonly AggregateLink[]): Page {
  const rank = ({ id }: AggregateLink): number =>
    LINK_ORDER.includes(id) ? LINK_ORDER.indexOf(id) : LINK_ORDER.length;
  const links = aggregates.toSorted((a, b) => rank(a) - rank(b));
  const page = new ContentBuilder(view);
  const [manifest] = view.ofType('manifest');
  const content =
    view.config.mode === 'journal' ? renderJournalHome(links, page) : renderOverview(links, page);
  const feed = createFeedFile(view);
  if (feed) page.attach(feed);
  return {
    slug: 'index',
    title: view.config.title,
    description: manifest && getLeadText(manifest),
    frontMatter: { tableOfContents: false, next: false },
    content: toBlockContent(content),
    files: page.state.files,
  };
}
