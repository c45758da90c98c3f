import { z } from 'zod';
import type { Problem } from '../../../core/diagnostic.js';
import type { Document } from '../../../core/document.js';
import type { Item } from '../../../core/edge.js';
import { getOutline } from '../../../core/outline.js';
import { resolvePathFrom } from '../../../core/paths.js';
import { defineSection } from '../../../core/plugin.js';
import { FILE_START } from '../../../core/position.js';
import { defineTag, type ParseContext } from '../../../core/tag-processor.js';
import { getAttributePosition, type Content, type Tag } from '../../../core/tag.js';
import type { ContentBuilder } from '../../../render/content-builder.js';
import { block, heading, inline, line } from '../../../render/elements.js';
import { toBlockContent, type Child } from '../../../render/markdown/children.js';
import { parseBibtex } from '../bibtex/parse.js';
import { getItemElementHref } from '../common/anchors.js';
import type { Work } from '../common/work.js';
import { getWorkCatalogue, type WorkListing } from './catalogue.js';
import { getWorkReferenceId, renderWorkReference, toWorkRow } from './reference.js';

function isBibtex(node: Content): boolean {
  return node.type === 'code' && /^(bib|bibtex|biblatex)?$/i.test(node.lang ?? '');
}

function getProseChildren(tag: Tag<unknown>): Content[] {
  return tag.children.filter((node) => !isBibtex(node));
}

async function readBibFile(
  tag: Tag<unknown>,
  src: string,
  { path, readText, report }: ParseContext,
): Promise<Work[] | undefined> {
  const reportError = (code: string, message: string, hint: string): undefined => {
    report({ code, at: getAttributePosition(tag, 'src'), message, hint });
    return undefined;
  };
  if (!/\.bib(tex)?$/i.test(src)) {
    return reportError(
      'invalid-value',
      `"${src}" is not a .bib file.`,
      'Export the works as BibTeX.',
    );
  }
  const file = resolvePathFrom(path, src);
  if (file === undefined) {
    return reportError(
      'unresolved-ref',
      `"${src}" is outside the project.`,
      'Move the file into it.',
    );
  }
  const problems: Problem[] = [];
  const text = readText(file, (problem) => problems.push(problem));
  problems.forEach(report);
  if (text !== undefined) return parseBibtex(text, { ...FILE_START, file }, report);
  if (problems.length > 0) return undefined;
  return reportError(
    'unresolved-ref',
    `There is no file "${src}".`,
    `It was looked for at ${file}.`,
  );
}

function renderEntry(listing: WorkListing, page: ContentBuilder): Child {
  const citing = listing.citedIn.get(page.document);
  const back = citing && {
    class: 'ss-backlink',
    href: getItemElementHref(citing, page),
    role: 'doc-backlink',
    'aria-label': `Back to where ${listing.label} is cited`,
  };
  const id = page.atHome ? getWorkReferenceId(listing.work) : undefined;
  return line(
    'li',
    { id },
    renderWorkReference(listing),
    back && ['\u00a0', inline('a', back, '↩\uFE0E')],
  );
}

function renderList(title: Child, listings: readonly WorkListing[], page: ContentBuilder): Child {
  const entries = listings.map((listing) => renderEntry(listing, page));
  return entries.length > 0 && [title, block('ul', 'ss-references', entries)];
}

function getCitedWorks(document: Document, page: ContentBuilder): WorkListing[] {
  return getWorkCatalogue(page.spec)
    .listForDocument(document)
    .filter(({ citedIn }) => citedIn.has(document));
}

/**
 * Checks whether the author put a heading directly above the tag. Citations are skipped because
 * they render nothing.
 */
function hasHeadingAbove({ tag, parent, document }: Item): boolean {
  const siblings = (parent?.tag.children ?? document.body).filter(
    (node) => node.type !== 'tag' || node.name !== 'citation',
  );
  return siblings[siblings.indexOf(tag) - 1]?.type === 'heading';
}

export const bibliography = defineTag({
  name: 'bibliography',
  description: 'Loads works from BibTeX. It lists those that were cited, and recommends the rest.',
  diff: { asProse: true },
  attributes: z.object({
    src: z.string().optional().describe('A `.bib` file, from this file or from the project root'),
  }),
  rawBody: 'bibtex',
  async parse(tag, context): Promise<Work[] | undefined> {
    const { src } = tag.attributes;
    const lists = [src ? await readBibFile(tag, src, context) : []];
    for (const node of tag.children) {
      if (node.type !== 'code' || !isBibtex(node)) continue;
      lists.push(await parseBibtex(node.value, node.data?.at ?? tag.at, context.report));
    }
    const works = lists.flatMap((each) => each ?? []);
    return works.length > 0 || !lists.includes(undefined) ? works : undefined;
  },
  prose: (tag, bundle) => bundle.prose(getProseChildren(tag)),
  render(tag, page) {
    const { document, spec } = page;
    const prose = page.render(getProseChildren(tag));
    // Only a document's last `bibliography` renders the list, so that each work has one entry to
    // link to.
    if (spec.items('bibliography', document).at(-1)?.tag.key !== tag.key) return prose;
    const cited = getCitedWorks(document, page);
    const others = getWorkCatalogue(spec)
      .listForDocument(document)
      .filter(({ citedIn }) => !citedIn.has(document));
    const title = cited.length > 0 ? 'References' : others.length > 0 && 'Recommended reading';
    return toBlockContent(
      title && !hasHeadingAbove(page.item(tag)) && heading(2, title),
      prose,
      renderList(undefined, cited, page),
      renderList(cited.length > 0 && heading(3, 'Recommended reading'), others, page),
    );
  },
  context: { when: [] },
});

const WORK_TAGS = new Set(['cite', 'citation', 'bibliography', 'quote']);

/**
 * Every `cite` needs an entry to link to, so a document without a `bibliography` gets its
 * references from this section.
 */
export const referencesSection = defineSection({
  // The catalogue spans the project, so a page that reads it is rebuilt after every edit. The
  // section therefore applies only where it is needed.
  applies: (document) => getOutline(document).items.some(({ tag }) => WORK_TAGS.has(tag.name)),
  bottom(document, page) {
    if (page.spec.items('bibliography', document).length > 0) return [];
    return toBlockContent(
      renderList(heading(2, 'References'), getCitedWorks(document, page), page),
    );
  },
  bundle(document, bundle) {
    for (const { work, citedIn } of getWorkCatalogue(bundle.spec).listForDocument(document)) {
      bundle.add(
        'citations',
        { ...toWorkRow(work), cited: citedIn.has(document) },
        { kind: 'work' },
      );
    }
  },
});
