import { OutputCache } from '../../cache/output-cache.js';
import type { RecordingSpec } from '../../cache/recording-spec.js';
import type { AggregatePart, AggregateProcessor } from '../../core/aggregate-processor.js';
import { forEachNode } from '../../core/ast-walker.js';
import type { Finding } from '../../core/diagnostic.js';
import type { OutputFile } from '../../core/output-file.js';
import type { AggregateLink } from '../../core/sidebar.js';
import type { Spec } from '../../core/spec.js';
import type { Content } from '../../core/tag.js';
import { toPageSlug, toSiteUrl } from '../../core/urls.js';
import { formatCount } from '../../core/words.js';
import { splitByDomain, type DocumentEntry } from '../../processors/domains/index.js';
import { ContentBuilder } from '../../render/content-builder.js';
import { block, hyperlink } from '../../render/elements.js';
import { tiles } from '../../render/layout.js';
import { toBlockContent, type Child } from '../../render/markdown/children.js';
import { toPageFiles } from '../../render/mdx.js';
import type { Page } from '../../render/page.js';
import { collectEntries, forEachAggregate } from '../each-aggregate.js';

type AnyAggregatePart = AggregatePart<unknown>;

/** A page with more entries is slow to build, to load and to read. */
const MAX_ENTRIES = 500;

function isSourced(entry: unknown): entry is DocumentEntry {
  const document: unknown = (entry as Partial<DocumentEntry> | null | undefined)?.document;
  return typeof document === 'object' && document !== null && 'references' in document;
}

function paginate<E>(part: AggregatePart<E>): AggregatePart<E>[] {
  const count = Math.ceil(part.entries.length / MAX_ENTRIES);
  if (count === 1) return [part];
  const size = Math.ceil(part.entries.length / count);
  return Array.from({ length: count }, (_, index) => ({
    slug: `${part.slug}/${index + 1}`,
    title: `${part.title} (${index + 1} of ${count})`,
    entries: part.entries.slice(index * size, (index + 1) * size),
  }));
}

/**
 * Returns no parts if the page is short enough, or if any of its entries belongs to no document.
 */
function splitLargePart(
  { slug, title, entries }: AnyAggregatePart,
  view: Spec,
): AnyAggregatePart[] {
  if (entries.length <= MAX_ENTRIES || !entries.every(isSourced)) return [];
  const domains = splitByDomain(slug, entries, view);
  return domains.length > 1 ? domains.flatMap(paginate) : paginate({ slug, title, entries });
}

function hasHeading(content: readonly Content[]): boolean {
  let found = false;
  forEachNode(content, (node) => (found ||= node.type === 'heading'));
  return found;
}

function renderPartList(parts: readonly AnyAggregatePart[], page: ContentBuilder): Content {
  return tiles(
    parts.map(({ slug, title, entries }) => ({
      title: hyperlink(page.url(slug), title),
      body: formatCount(entries.length, 'entry', 'entries'),
    })),
  );
}

function renderPartPage(
  aggregate: AggregateProcessor,
  part: AnyAggregatePart,
  parts: AnyAggregatePart[],
  view: Spec,
): Page {
  const { description } = aggregate;
  const page = new ContentBuilder(view);
  const body: Child =
    parts.length > 0
      ? [renderPartList(parts, page), aggregate.overview?.(part.entries, page, parts)]
      : aggregate.render?.(part.entries, page);
  const content = toBlockContent(description && block('div', 'ss-intro', description), body);
  const frontMatter = hasHeading(content) ? undefined : { tableOfContents: false };
  const { slug, title } = part;
  return { slug, title, description, frontMatter, content, files: page.state.files };
}

/**
 * Builds the files of a part's page. If the part has subparts, its page lists them, and their pages
 * are built too.
 */
function buildPartFiles(
  aggregate: AggregateProcessor,
  part: AnyAggregatePart,
  parts: AnyAggregatePart[],
  view: RecordingSpec,
  cache: OutputCache,
): OutputFile[] {
  const make = (): OutputFile[] =>
    toPageFiles(renderPartPage(aggregate, part, parts, view), view.config);
  const { title } = part;
  return [
    ...cache.forEntries(view, part.slug, [part, ...parts], make),
    ...parts.flatMap((child) => {
      const fullTitle = child.title.startsWith(title) ? child.title : `${title}: ${child.title}`;
      return buildPartFiles(
        aggregate,
        { ...child, title: fullTitle },
        splitLargePart(child, view),
        view,
        cache,
      );
    }),
  ];
}

/**
 * Renders the pages of every aggregate that has entries, and returns them with their sidebar links.
 */
export function renderAggregatePages(
  view: RecordingSpec,
  report: (finding: Finding) => void,
  cache = new OutputCache(),
): { files: OutputFile[]; links: AggregateLink[] } {
  const files: OutputFile[] = [];
  const links: AggregateLink[] = [];
  forEachAggregate(view, report, (aggregate) => {
    const entries = aggregate.render ? collectEntries(aggregate, view) : [];
    if (entries.length === 0) return;
    const { id, title } = aggregate;
    const whole = { slug: toPageSlug(aggregate.slug ?? id), title, entries };
    const own = (aggregate.parts?.(entries, view) ?? [])
      .filter((part) => part.entries.length > 0)
      .map((part) => ({ ...part, slug: toPageSlug(part.slug) }));
    const parts = own.length > 0 ? own : splitLargePart(whole, view);
    for (const file of buildPartFiles(aggregate, whole, parts, view, cache)) files.push(file);
    links.push({
      id,
      label: title,
      link: toSiteUrl('', whole.slug),
      // Starlight repeats the sidebar on every page, so the pages made by splitting a large page
      // are not listed in it.
      parts: own.map((part) => ({ label: part.title, link: toSiteUrl('', part.slug) })),
    });
  });
  return { files, links };
}
