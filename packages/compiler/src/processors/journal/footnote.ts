import { z } from 'zod';
import type { Document } from '../../core/document.js';
import { getOutline } from '../../core/outline.js';
import { defineSection } from '../../core/plugin.js';
import { defineTag } from '../../core/tag-processor.js';
import type { Content, Tag } from '../../core/tag.js';
import type { ContentBuilder } from '../../render/content-builder.js';
import { block, heading, inline } from '../../render/elements.js';
import { toBlockContent, toNodes, toPhrasingContent } from '../../render/markdown/children.js';
import { getDocumentAnchorHref } from './common/anchors.js';

const numberCache = new WeakMap<Document, Map<number, number>>();

/**
 * Footnotes are numbered within the audience's view of the document, so a hidden note leaves no
 * gap.
 */
function getFootnoteNumber(tag: Tag<unknown>, document: Document): number {
  let numbers = numberCache.get(document);
  if (!numbers) {
    const notes = getOutline(document).items.filter((item) => item.tag.name === 'footnote');
    numbers = new Map(notes.map((note, index) => [note.tag.key, index + 1]));
    numberCache.set(document, numbers);
  }
  return numbers.get(tag.key) ?? 0;
}

export const footnote = defineTag({
  name: 'footnote',
  description: 'A note at the foot of the page. It is numbered, and links back to its place.',
  diff: { asProse: true },
  attributes: z.object({}),
  inline: true,
  clings: true,
  prose: (tag, bundle) =>
    toNodes([tag.inline && ' ', '(Note: ', toPhrasingContent(bundle.prose(tag.children)), ')']),
  render(tag, page) {
    const number = getFootnoteNumber(tag, page.document);
    const attributes = {
      id: page.atHome && `fnref-${number}`,
      href: getDocumentAnchorHref(`fn-${number}`, page),
      role: 'doc-noteref',
      'aria-label': `Note ${number}`,
      'data-preview': page.atHome && 'note',
    };
    return inline('sup', 'ss-footnote', inline('a', attributes, String(number)));
  },
  context: { when: [], search: false },
});

function renderNote(tag: Tag<unknown>, page: ContentBuilder): Content {
  const number = getFootnoteNumber(tag, page.document);
  const attributes = {
    class: 'ss-backlink',
    href: `#fnref-${number}`,
    role: 'doc-backlink',
    'aria-label': `Back to the text of note ${number}`,
  };
  const body = toBlockContent(page.body(tag));
  // The backlink goes at the end of the last paragraph, if the note ends with one.
  const last = body.at(-1)?.type === 'paragraph' ? body.pop() : undefined;
  const end = toPhrasingContent(last, last && '\u00a0', inline('a', attributes, '↩\uFE0E'));
  return block('li', { id: `fn-${number}` }, body, end);
}

export const footnotesSection = defineSection({
  applies: (document) => getOutline(document).items.some(({ tag }) => tag.name === footnote.name),
  bottom(document, page) {
    const notes = page.spec.items(footnote, document).map(({ tag }) => renderNote(tag, page));
    return toBlockContent(
      notes.length > 0 && [heading(2, 'Notes'), block('ol', 'ss-footnotes', notes)],
    );
  },
});
