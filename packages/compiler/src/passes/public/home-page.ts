import { ContentBuilder } from '../../core/content-builder.js';
import type { Document } from '../../core/document.js';
import {
  badge,
  block,
  blocks,
  facts,
  heading,
  hyperlink,
  joined,
  type Child,
} from '../../core/elements.js';
import { compareLabels, groupBy } from '../../core/order.js';
import type { Page } from '../../core/page.js';
import type { AggregateLink } from '../../core/sidebar.js';
import type { Spec } from '../../core/spec.js';
import { humanise } from '../../core/words.js';
import { figure } from '../../diagrams/figure.js';
import { allTriggers, topologyGraph } from '../../diagrams/topology.js';
import { coverageMeters, coverageOf } from '../../processors/aggregates/coverage.js';
import { leadOf, leadText, stats, tiles } from '../../processors/aggregates/layout.js';
import { feedFile } from '../../processors/journal/feed.js';
import { journalHome } from '../../processors/journal/home.js';

/** The sidebar has every document. The home page shows this many of each kind. */
const SHOWN = 12;

/** Past this many, the topology cannot be taken in at a glance, and stays on its own page. */
const MAX_CONNECTIONS = 30;

/** The aggregates that a newcomer needs first. The others follow as plain links. */
const WAYS_IN = ['manifest', 'roadmap', 'glossary', 'traceability', 'api-reference', 'tours'];

function section(title: string, shown: unknown[], content: Child): Child {
  return shown.length > 0 && [heading(2, title), content];
}

function byTitle(documents: readonly Document[]): Document[] {
  return documents.toSorted((a, b) => compareLabels(a.title, b.title));
}

function totals(view: Spec): Child {
  const counts = [
    [view.documents.length, 'document'],
    [view.ofType('feature').length, 'feature'],
    [view.items('requirement').length, 'requirement'],
    [view.ofType('flow').length, 'flow'],
    [view.edges.filter(({ from }) => view.registry.types.has(from.document.type)).length, 'link'],
  ] as const;
  return stats(counts.filter(([count]) => count > 0));
}

function highlights(type: string, page: ContentBuilder): Child {
  const all = byTitle(page.spec.ofType(type));
  // Where a feature has both, its Gherkin file is a part of the .mdoc, not a second feature.
  const written = all.filter((document) => document.format === 'mdoc');
  const documents = written.length > 0 ? written : all;
  const shown = documents.slice(0, SHOWN).map((document) => ({
    title: page.linkTo(document),
    badges: badge(document.status, 'status'),
    body: leadOf(document, page),
  }));
  const rest = documents.length - shown.length;
  return section(humanise(page.spec.registry.pluralOf(type)), shown, [
    tiles(shown),
    rest > 0 && `The sidebar lists ${rest} more.`,
  ]);
}

function waysIn(links: readonly AggregateLink[], page: ContentBuilder): Child {
  const linkTo = ({ link, label }: AggregateLink): Child =>
    hyperlink(`${page.spec.config.base}${link}`, label);
  const first = WAYS_IN.flatMap((id) => links.filter((link) => link.id === id));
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
      others.length > 0 && block('div', 'ss-chips', joined(others.map(linkTo), ' ')),
    ],
  );
}

function bigPicture(page: ContentBuilder): Child {
  const triggers = page.spec.memo(allTriggers);
  if (triggers.length > MAX_CONNECTIONS) return undefined;
  const options = {
    name: 'autoflow',
    title: 'What sets off what',
    graph: topologyGraph(triggers, page),
  };
  return section('How it fits together', triggers, figure(page, options));
}

function contents(page: ContentBuilder): Child {
  const types = [...groupBy(page.spec.documents, (document) => document.type)];
  const rows = types.map(([type, documents]): [string, Child] => {
    const shown = byTitle(documents).slice(0, SHOWN);
    const rest = documents.length - shown.length;
    return [
      `${humanise(page.spec.registry.pluralOf(type))} (${documents.length})`,
      [
        joined(
          shown.map((document) => page.linkTo(document)),
          ' · ',
        ),
        rest > 0 && ` and ${rest} more`,
      ],
    ];
  });
  return section('All documents', rows, block('div', 'ss-contents', facts(rows)));
}

function overview(links: readonly AggregateLink[], page: ContentBuilder): Child {
  const { spec } = page;
  const [manifest] = spec.ofType('manifest');
  const lead = manifest && leadOf(manifest, page);
  const requirements = spec.memo(coverageOf);
  const meters = coverageMeters(requirements, page.url('traceability'));
  return [
    lead && block('div', 'ss-intro', lead),
    totals(spec),
    section('Requirement coverage', meters, meters),
    waysIn(links, page),
    bigPicture(page),
    highlights('domain', page),
    highlights('feature', page),
    contents(page),
  ];
}

export function homePage(view: Spec, links: readonly AggregateLink[]): Page {
  const page = new ContentBuilder(view);
  const [manifest] = view.ofType('manifest');
  const content = view.config.mode === 'journal' ? journalHome(links, page) : overview(links, page);
  const feed = feedFile(view);
  if (feed) page.attach(feed);
  return {
    slug: 'index',
    title: view.config.title,
    description: manifest && leadText(manifest),
    frontMatter: { tableOfContents: false, next: false },
    content: blocks(content),
    files: page.state.files,
  };
}
