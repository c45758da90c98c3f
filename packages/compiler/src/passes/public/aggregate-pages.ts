import type { AggregatePart, AggregateProcessor } from '../../core/aggregate-processor.js';
import { eachNode } from '../../core/ast-walker.js';
import { ContentBuilder } from '../../core/content-builder.js';
import type { Finding } from '../../core/diagnostic.js';
import { block, blocks, hyperlink, type Child } from '../../core/elements.js';
import type { OutputFile } from '../../core/output-file.js';
import type { Page } from '../../core/page.js';
import type { AggregateLink } from '../../core/sidebar.js';
import type { Spec } from '../../core/spec.js';
import type { Content } from '../../core/tag.js';
import { pageSlug, siteUrl } from '../../core/urls.js';
import { counted } from '../../core/words.js';
import { partsByDomain, type Sourced } from '../../processors/aggregates/by-domain.js';
import { tiles } from '../../processors/aggregates/layout.js';
import { eachAggregate } from '../each-aggregate.js';
import { Reuse } from '../reuse/reuse.js';
import { pageFiles } from './mdx.js';

type Part = AggregatePart<unknown>;

/** Past this, a page is slow to build, to load and to read. */
const MAX_ENTRIES = 500;

function isSourced(entry: unknown): entry is Sourced {
  const document: unknown = (entry as Partial<Sourced> | null | undefined)?.document;
  return typeof document === 'object' && document !== null && 'references' in document;
}

function numbered<E>(part: AggregatePart<E>): AggregatePart<E>[] {
  const count = Math.ceil(part.entries.length / MAX_ENTRIES);
  if (count === 1) return [part];
  const size = Math.ceil(part.entries.length / count);
  return Array.from({ length: count }, (_, index) => ({
    slug: `${part.slug}/${index + 1}`,
    title: `${part.title} (${index + 1} of ${count})`,
    entries: part.entries.slice(index * size, (index + 1) * size),
  }));
}

/** Nothing for a page that is short enough, or whose entries belong to no document. */
function split({ slug, title, entries }: Part, view: Spec): Part[] {
  if (entries.length <= MAX_ENTRIES || !entries.every(isSourced)) return [];
  const domains = partsByDomain(slug, entries, view);
  return domains.length > 1 ? domains.flatMap(numbered) : numbered({ slug, title, entries });
}

function hasHeading(content: readonly Content[]): boolean {
  let found = false;
  eachNode(content, (node) => (found ||= node.type === 'heading'));
  return found;
}

function listing(parts: readonly Part[], page: ContentBuilder): Content {
  return tiles(
    parts.map(({ slug, title, entries }) => ({
      title: hyperlink(page.url(slug), title),
      body: counted(entries.length, 'entry', 'entries'),
    })),
  );
}

function pageOf(aggregate: AggregateProcessor, part: Part, parts: Part[], view: Spec): Page {
  const { description } = aggregate;
  const page = new ContentBuilder(view);
  const body: Child =
    parts.length > 0
      ? [listing(parts, page), aggregate.overview?.(part.entries, page, parts)]
      : aggregate.render?.(part.entries, page);
  const content = blocks(description && block('div', 'ss-intro', description), body);
  const frontMatter = hasHeading(content) ? undefined : { tableOfContents: false };
  const { slug, title } = part;
  return { slug, title, description, frontMatter, content, files: page.state.files };
}

/** The page of a part. With parts of its own it lists them, and their pages follow it. */
function filesOf(
  aggregate: AggregateProcessor,
  part: Part,
  parts: Part[],
  view: Spec,
  reuse: Reuse,
): OutputFile[] {
  const make = (): OutputFile[] => pageFiles(pageOf(aggregate, part, parts, view), view.config);
  if (parts.length === 0) return reuse.ofData(view, part.slug, part, make);
  const { title } = part;
  return [
    ...make(),
    ...parts.flatMap((child) => {
      const named = child.title.startsWith(title) ? child.title : `${title}: ${child.title}`;
      return filesOf(aggregate, { ...child, title: named }, split(child, view), view, reuse);
    }),
  ];
}

/** The pages of every aggregate that has entries, and what the sidebar needs to link to them. */
export function aggregatePages(
  view: Spec,
  report: (finding: Finding) => void,
  reuse = new Reuse('', new Map()),
): { files: OutputFile[]; links: AggregateLink[] } {
  const files: OutputFile[] = [];
  const links: AggregateLink[] = [];
  eachAggregate(view, report, (aggregate) => {
    const entries = aggregate.render ? aggregate.collect(view) : [];
    if (entries.length === 0) return;
    const { id, title } = aggregate;
    const whole = { slug: pageSlug(aggregate.slug ?? id), title, entries };
    const own = (aggregate.parts?.(entries, view) ?? [])
      .filter((part) => part.entries.length > 0)
      .map((part) => ({ ...part, slug: pageSlug(part.slug) }));
    const parts = own.length > 0 ? own : split(whole, view);
    for (const file of filesOf(aggregate, whole, parts, view, reuse)) files.push(file);
    links.push({
      id,
      label: title,
      link: siteUrl('', whole.slug),
      // Starlight repeats the sidebar on every page, so the pages of a split stay out of it.
      parts: own.map((part) => ({ label: part.title, link: siteUrl('', part.slug) })),
    });
  });
  return { files, links };
}
