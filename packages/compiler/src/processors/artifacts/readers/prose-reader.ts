// Reads personas, journeys, stories and any other type that is written as plain Markdown.
import { slug } from 'github-slugger';
import type { Heading } from 'mdast';
import { forEachNode } from '../../../core/ast-walker.js';
import type { Problem } from '../../../core/diagnostic.js';
import type { Document } from '../../../core/document.js';
import type { Json } from '../../../core/json.js';
import { plainText } from '../../../core/plain-text.js';
import { copyPosition, LineIndex, type Position } from '../../../core/position.js';
import { defineReader, type ReadContext, type SourceFile } from '../../../core/reader.js';
import type { Content } from '../../../core/tag.js';
import { decodeUrl, isExternal } from '../../../core/urls.js';
import { readFrontMatter } from '../../../readers/syntax/front-matter.js';
import { registerLinkReferences } from '../../../readers/syntax/links.js';
import { removeUnusedPositions } from '../../../readers/syntax/unused-positions.js';
import { fence } from '../../../render/elements.js';
import { ArtifactDraft } from './artifact-draft.js';
import type { JourneyStep } from './artifact.js';
import { extractLinkKeys, isTypedLinkKey, linkMentionedPaths } from './data-links.js';
import { getWrittenScalar } from './data.js';
import { guessTypeFromText, inferTypeFromPath, resolveArtifactType } from './identity.js';
import { linkProse } from './prose-links.js';

const STEP = /^(?:step\s*(\d{1,4})\b[.:)\s–—-]*|(\d{1,4})(?:[.:)]|\s[–—-])(?!\d)\s*)(.*)$/i;

/** Text pasted from a web page has a no-break space after a heading, list or quote marker. */
const PASTED_MARKER = /^( *(?:#{1,6}|[-+*>]|\d+[.)]))\u00a0/gm;

function getStart(node: Content): Position {
  return copyPosition(node.position?.start);
}

async function parseBody(bodyStart: number, draft: ArtifactDraft): Promise<Content[]> {
  const { text } = draft.file;
  const { ProseLimitError, parseMarkdown } = await import('../../../readers/syntax/markdown.js');
  // The front matter is replaced by blank lines, so that line numbers stay the same.
  const padding = text.slice(0, bodyStart).replace(/[^\n]/g, '');
  try {
    return parseMarkdown(padding + text.slice(bodyStart).replace(PASTED_MARKER, '$1 '));
  } catch (error) {
    if (!(error instanceof ProseLimitError)) throw error;
    const at = draft.links.lines.at(Math.max(0, error.offset - padding.length) + bodyStart);
    draft.context.report({
      code: 'limit-exceeded',
      at,
      message: error.message,
      hint: error.hint,
    });
    return [fence(text.slice(bodyStart).trim())];
  }
}

/**
 * Returns the text of the first heading. If that heading is the title, it is removed from the body,
 * because the page shows the title itself.
 */
function takeTitle(draft: ArtifactDraft): string | undefined {
  const first = draft.body.find((node) => node.type === 'heading');
  if (!first) return undefined;
  const text = plainText([first]);
  const isTitle = draft.fields.title === undefined || draft.fields.title === text;
  const isPlain = first.children.every((node) => node.type !== 'link' && node.type !== 'image');
  if (isTitle && isPlain && (first.depth === 1 || first === draft.body[0]) && !STEP.test(text)) {
    draft.body = draft.body.filter((node) => node !== first);
  }
  return text;
}

/**
 * Gives each heading the same anchor as the site does, and returns the headings that are numbered
 * steps.
 */
function anchorHeadings(draft: ArtifactDraft): JourneyStep[] {
  const headings: Heading[] = [];
  forEachNode(draft.body, (node) => {
    if (node.type === 'heading') headings.push(node);
  });
  const demote = headings.some(({ depth }) => depth === 1);
  return headings.flatMap((heading) => {
    if (demote) heading.depth = Math.min(heading.depth + 1, 6) as Heading['depth'];
    const text = plainText([heading]);
    const anchor = draft.anchor(slug(text), 'heading', text, getStart(heading));
    const [, worded, bare, title] = STEP.exec(text) ?? [];
    return title === undefined ? [] : { number: Number(worded ?? bare), title, anchor };
  });
}

function readListedSteps(body: readonly Content[]): JourneyStep[] {
  return body.flatMap((node) =>
    node.type === 'list' && node.ordered
      ? node.children.map((item, index) => ({
          number: (node.start ?? 1) + index,
          title: plainText(item.children.slice(0, 1)),
        }))
      : [],
  );
}

function referBodyLinks({ body, links, context }: ArtifactDraft): void {
  forEachNode(body, (node) => {
    if ((node.type !== 'link' && node.type !== 'image') || isExternal(node.url)) return;
    const label = node.type === 'link' ? node.children.at(-1)?.position?.end : undefined;
    const from = label && label.line >= getStart(node).line ? label : getStart(node);
    const urlAt = links.find(node.url, from) ?? links.find(decodeUrl(node.url), from);
    if (urlAt && urlAt.line <= (node.position?.end.line ?? 0)) node.data = { urlAt };
  });
  registerLinkReferences(
    body,
    (link) => links.refer({ ...link, missing: 'warning' }),
    context.registry,
  );
}

async function read(file: SourceFile, context: ReadContext): Promise<Document | undefined> {
  // Problems are held back until the file is known to be an artifact.
  const problems: Problem[] = [];
  const { data, broken, bodyStart } = readFrontMatter(
    file.text,
    new LineIndex(file.text),
    (problem) => problems.push(problem),
  );
  const declared = getWrittenScalar(data, 'type');
  const implied = inferTypeFromPath(
    file.path,
    'md',
    context,
    Boolean(declared ?? getWrittenScalar(data, 'id')),
  );
  const type = broken
    ? (guessTypeFromText(file.text, context) ?? implied)
    : resolveArtifactType(declared, implied, context);
  if (!type) return undefined;
  problems.forEach(context.report);

  const draft = new ArtifactDraft(file, 'md', type, context);
  let content: Json = {};
  if (data) {
    content = extractLinkKeys(
      draft.readHeader(data),
      draft.links,
      (kind, value) => kind === 'step' || isTypedLinkKey(kind, value),
    );
    linkMentionedPaths({ ...data, value: content }, draft.links);
  }
  draft.body = await parseBody(bodyStart, draft);
  const heading = draft.body.find((node) => node.type === 'heading');
  const title = takeTitle(draft);
  const headingSteps = anchorHeadings(draft);
  if (heading && title && !draft.body.includes(heading))
    draft.anchor(slug(title), 'title', title, getStart(heading));
  referBodyLinks(draft);
  linkProse(draft.body, draft.links);
  removeUnusedPositions(draft.body);
  if (broken) return draft.finishBroken({}, title);
  const steps = headingSteps.length > 0 ? headingSteps : readListedSteps(draft.body);
  return draft.finish(type === 'journey' ? { content, steps } : { content }, title);
}

export const proseReader = defineReader({ extensions: ['.md'], read });
