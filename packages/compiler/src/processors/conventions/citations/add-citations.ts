// Turns the ids that a convention's prose cites into references of its document.
import { forEachNode } from '../../../core/ast-walker.js';
import type { Document } from '../../../core/document.js';
import type { DocumentPart } from '../../../core/reader.js';
import type { Tag } from '../../../core/tag.js';
import { replaceNoBreakSpaces } from '../markdown/spaces.js';
import { toIdKey, type Citation } from './citation.js';
import { findAttachedMention } from './mentions.js';
import type { CitationSyntax } from './syntax.js';

export interface CitingFile {
  source: DocumentPart;
  syntax: CitationSyntax;
  /** Whether an id that leads nowhere is reported. A spec also speaks of ids that were dropped. */
  isChecked: boolean;
}

/** A code block or a comment may show an id without citing it. */
const HIDDEN = 'hidden';

/** Returns the innermost tag of each line of one file. */
function indexLines(
  document: Document,
  { file, positionAt }: DocumentPart,
): (Tag | typeof HIDDEN)[] {
  const holders: (Tag | typeof HIDDEN)[] = [];
  const own = file.path === document.path ? undefined : file.path;
  const fill = (holder: Tag | typeof HIDDEN, from: number, to: number): void => {
    for (let line = from; line <= to; line++) holders[line] = holder;
  };
  forEachNode(document.body, (node) => {
    if (node.type === 'tag' && !node.inline && node.at.file === own)
      fill(node, node.at.line, node.end.line);
    const { start, end } = node.position ?? {};
    if (node.type === 'code' && start && end && Reflect.get(start, 'file') === own)
      fill(HIDDEN, start.line, end.line);
  });
  for (const { 0: comment, index } of file.text.matchAll(/^ *<!--[^]*?(?:-->|$(?![^]))/gm))
    fill(HIDDEN, positionAt(index).line, positionAt(index + comment.length).line);
  return holders;
}

/** spec-kit tags a task with its story, as in `[US1]` and `[US1, US2]`. */
function findStoryTags(text: string): Citation[] {
  return [...text.matchAll(/(?<=\[(?:US\d+[,/+ ]+){0,9})US\d+(?=(?:[,/+ ]+US\d+){0,9}\])/g)].map(
    ({ 0: id, index }) => ({ id, written: id, offset: index, list: { start: index, end: index } }),
  );
}

export function addCitations(document: Document, { source, syntax, isChecked }: CitingFile): void {
  const text = replaceNoBreakSpaces(source.file.text);
  const stories =
    syntax.convention === 'spec-kit' && text.includes('[US') ? findStoryTags(text) : [];
  const citations = [...stories, ...syntax.findCitations(text)].sort((a, b) => a.offset - b.offset);
  if (citations.length === 0) return;
  const holders = indexLines(document, source);
  const mentions = syntax.findMentions(text);
  const isStory = new Set(stories);
  for (const citation of citations) {
    const { id, offset, written, isImplied } = citation;
    const at = source.positionAt(offset);
    const holder = holders[at.line];
    if (holder === HIDDEN || (isStory.has(citation) && holder?.name !== 'task')) continue;
    const attached = isStory.has(citation)
      ? undefined
      : findAttachedMention(citation, mentions, text);
    if (!attached && toIdKey(holder?.id ?? '') === toIdKey(id)) continue;
    const [lineStart, lineEnd] = [offset - at.column + 1, text.indexOf('\n', offset) >>> 0];
    const near = mentions
      .filter((each) => each === attached || (each.start >= lineStart && each.start < lineEnd))
      .map((each) => ({
        name: each.name,
        isCertain: each.isCertain,
        isAttached: each === attached,
      }));
    document.references.push({
      key: document.references.length,
      form: 'citation',
      kind: 'cites',
      text: id,
      at,
      ...(written === id && { textAt: at }),
      ...(near.length > 0 && !isStory.has(citation) && { mentions: near }),
      missing: isChecked && !isImplied ? 'warning' : 'ignore',
      scope: holder?.scope ?? document.scope,
      holder: holder?.key,
      from: holder?.anchor,
    });
  }
}
