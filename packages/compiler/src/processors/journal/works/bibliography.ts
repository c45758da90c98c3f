import { z } from 'zod';
import type { ContentBuilder } from '../../../core/content-builder.js';
import type { Problem } from '../../../core/diagnostic.js';
import type { Document } from '../../../core/document.js';
import type { Item } from '../../../core/edge.js';
import { block, blocks, heading, inline, line, type Child } from '../../../core/elements.js';
import { pathFrom } from '../../../core/paths.js';
import { outlineOf } from '../../../core/outline.js';
import { defineSection } from '../../../core/plugin.js';
import { FILE_START } from '../../../core/position.js';
import { defineTag, type ParseContext } from '../../../core/tag-processor.js';
import { positionOf, type Content, type Tag } from '../../../core/tag.js';
import { parseBibtex } from '../bibtex/parse.js';
import { hrefOfItem } from '../places.js';
import { catalogueOf, type Listing } from './catalogue.js';
import { referenceId, referenceOf, workRow } from './reference.js';
import type { Work } from './work.js';

function isBibtex(node: Content): boolean {
  return node.type === 'code' && /^(bib|bibtex|biblatex)?$/i.test(node.lang ?? '');
}

function proseAround(tag: Tag<unknown>): Content[] {
  return tag.children.filter((node) => !isBibtex(node));
}

async function readFile(
  tag: Tag<unknown>,
  src: string,
  { path, readText, report }: ParseContext,
): Promise<Work[] | undefined> {
  const refuse = (code: string, message: string, hint: string): undefined => {
    report({ code, at: positionOf(tag, 'src'), message, hint });
    return undefined;
  };
  if (!/\.bib(tex)?$/i.test(src)) {
    return refuse('invalid-value', `"${src}" is not a .bib file.`, 'Export the works as BibTeX.');
  }
  const file = pathFrom(path, src);
  if (file === undefined) {
    return refuse('unresolved-ref', `"${src}" is outside the project.`, 'Move the file into it.');
  }
  const faults: Problem[] = [];
  const text = readText(file, (fault) => faults.push(fault));
  faults.forEach(report);
  if (text !== undefined) return parseBibtex(text, { ...FILE_START, file }, report);
  if (faults.length > 0) return undefined;
  return refuse('unresolved-ref', `There is no file "${src}".`, `It was looked for at ${file}.`);
}

function entry(listing: Listing, page: ContentBuilder): Child {
  const citing = listing.citedIn.get(page.document);
  const back = citing && {
    class: 'ss-backlink',
    href: hrefOfItem(citing, page),
    role: 'doc-backlink',
    'aria-label': `Back to where ${listing.label} is cited`,
  };
  const id = page.atHome ? referenceId(listing.work) : undefined;
  return line('li', { id }, referenceOf(listing), back && ['\u00a0', inline('a', back, '↩\uFE0E')]);
}

function list(title: Child, listings: readonly Listing[], page: ContentBuilder): Child {
  const entries = listings.map((listing) => entry(listing, page));
  return entries.length > 0 && [title, block('ul', 'ss-references', entries)];
}

function citedBy(document: Document, page: ContentBuilder): Listing[] {
  return catalogueOf(page.spec)
    .of(document)
    .filter(({ citedIn }) => citedIn.has(document));
}

/** Whether the author has put a heading straight above it. */
function isHeaded({ tag, parent, document }: Item): boolean {
  const siblings = (parent?.tag.children ?? document.body).filter(
    (node) => node.type !== 'tag' || node.name !== 'citation',
  );
  return siblings[siblings.indexOf(tag) - 1]?.type === 'heading';
}

export const bibliography = defineTag({
  name: 'bibliography',
  description: 'Loads works from BibTeX. It lists those that were cited, and recommends the rest.',
  attributes: z.object({
    src: z.string().optional().describe('A `.bib` file, from this file or from the project root'),
  }),
  rawBody: 'bibtex',
  async parse(tag, context): Promise<Work[] | undefined> {
    const { src } = tag.attributes;
    const lists = [src ? await readFile(tag, src, context) : []];
    for (const node of tag.children) {
      if (node.type !== 'code' || !isBibtex(node)) continue;
      lists.push(await parseBibtex(node.value, node.data?.at ?? tag.at, context.report));
    }
    const works = lists.flatMap((each) => each ?? []);
    return works.length > 0 || !lists.includes(undefined) ? works : undefined;
  },
  prose: (tag, bundle) => bundle.prose(proseAround(tag)),
  render(tag, page) {
    const { document, spec } = page;
    const prose = page.render(proseAround(tag));
    // A document has one list, so that a work has one entry to link to. The last tag holds it.
    if (spec.items('bibliography', document).at(-1)?.tag.key !== tag.key) return prose;
    const cited = citedBy(document, page);
    const others = catalogueOf(spec)
      .of(document)
      .filter(({ citedIn }) => !citedIn.has(document));
    const title = cited.length > 0 ? 'References' : others.length > 0 && 'Recommended reading';
    return blocks(
      title && !isHeaded(page.item(tag)) && heading(2, title),
      prose,
      list(undefined, cited, page),
      list(cited.length > 0 && heading(3, 'Recommended reading'), others, page),
    );
  },
});

const WORK_TAGS = new Set(['cite', 'citation', 'bibliography', 'quote']);

/** Every `cite` needs an entry to lead to, with or without a `bibliography`. */
export const referencesSection = defineSection({
  // The catalogue spans the project, so a page that asks for it is made anew after every edit.
  applies: (document) => outlineOf(document).items.some(({ tag }) => WORK_TAGS.has(tag.name)),
  bottom(document, page) {
    if (page.spec.items('bibliography', document).length > 0) return [];
    return blocks(list(heading(2, 'References'), citedBy(document, page), page));
  },
  bundle(document, bundle) {
    for (const { work, citedIn } of catalogueOf(bundle.spec).of(document)) {
      bundle.add('citations', { ...workRow(work), cited: citedIn.has(document) });
    }
  },
});
