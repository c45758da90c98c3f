// Takes a document's title and its lead out of its prose.
import { slug } from 'github-slugger';
import { forEachNode } from '../../../core/ast-walker.js';
import type { Anchor } from '../../../core/document.js';
import { plainText } from '../../../core/plain-text.js';
import type { DocumentPart } from '../../../core/reader.js';
import type { Content } from '../../../core/tag.js';
import { paragraph, strong } from '../../../render/elements.js';
import { getEnd, getStart } from './nodes.js';

/** A file's prose, with the anchors of the headings that were taken out of it. */
export interface Prose {
  body: Content[];
  anchors: Omit<Anchor, 'scope'>[];
}

function removeHeading({ body, anchors }: Prose, index: number): void {
  const [heading] = body.splice(index, 1);
  const title = plainText(heading ? [heading] : []);
  if (heading) anchors.push({ anchor: slug(title), kind: 'title', title, at: getStart(heading) });
}

/** Returns the text of a leading `#` heading. */
export function getLeadingTitle({ body: [first] }: Prose): string | undefined {
  return (first?.type === 'heading' && first.depth === 1 && plainText([first])) || undefined;
}

/** Removes a leading `#` heading and returns its text. One that holds a link stays too. */
export function takeTitle(prose: Prose): string | undefined {
  const title = getLeadingTitle(prose);
  let hasLink = false;
  forEachNode(
    prose.body.slice(0, 1),
    ({ type }) => (hasLink ||= type === 'link' || type === 'image'),
  );
  if (title && !hasLink) removeHeading(prose, 0);
  return title;
}

/** Returns the name in a title such as "Feature Specification: Photo albums". */
export function stripTitleLabel(title: string | undefined): string | undefined {
  return /^[^\s:：]{1,20}(?: [^\s:：]{1,20}){0,2}(?:: |： ?)(.+)/.exec(title ?? '')?.[1];
}

/** Makes the first paragraph the document's `tldr`, if only headings stand before it. */
export function takeLead(prose: Prose, source: DocumentPart): void {
  const index = prose.body.findIndex(({ type }) => type !== 'heading');
  const [before, first, after] = [-1, 0, 1].map((step) => prose.body[index + step]);
  // A paragraph that starts in bold is a list of fields, and one with a colon introduces a list.
  if (first?.type !== 'paragraph' || first.children[0]?.type === 'strong') return;
  if (/[:：]$/.test(plainText([first]))) return;
  const isLeftEmpty =
    before?.type === 'heading' &&
    (!after || (after.type === 'heading' && after.depth <= before.depth));
  // The heading goes with its only paragraph, unless it just says that this is the lead.
  const isKept =
    isLeftEmpty && !/^(?:purpose|why|introduction|overview|summary)$/i.test(plainText([before]));
  const body = isKept ? paragraph(strong(before.children), ' — ', first.children) : first;
  prose.body[index] = source.createTag('tldr', { at: getStart(first), end: getEnd(first), body });
  if (isLeftEmpty) removeHeading(prose, index - 1);
}
