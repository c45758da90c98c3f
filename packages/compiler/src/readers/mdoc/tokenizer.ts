// Runs Markdoc's tokenizer over a whole file. Its rules for tags, fences and link definitions are
// extended here, so that they keep positions and go on after a mistake.
import { matchAt } from '../../core/match-at.js';
import type { Registry } from '../../core/registry.js';
import type { DefinitionTable } from '../extract/definitions.js';
import {
  createMarkdocParser,
  wrapRule,
  type BlockRule,
  type BlockState,
  type MarkdownIt,
  type Token,
} from './markdown-it.js';
import type { TagToken } from './tag-token.js';

export interface BlockOptions {
  registry: Registry;
  /** Returns the tag or comment that starts at an offset, where the syntax allows one. */
  getTagAt(offset: number): TagToken | undefined;
  /** Where the tags are known already, returns the offset of the first one after an offset. */
  findNextTag?(offset: number): number | undefined;
  onUnclosedFence?(offset: number, marker: string): void;
}

type Environment = BlockOptions & { references?: DefinitionTable };
type State = BlockState<Environment>;

/** The blocks of a file. The text of paragraphs, headings and cells is not tokenized yet. */
export interface Blocks {
  text: string;
  /** Besides Markdoc's: `tag`, whose `meta` is a `TagToken`, and `definition`. */
  tokens: Token[];
  lineStarts: readonly number[];
  lineEnds: readonly number[];
}

function getLineStart({ bMarks, tShift }: State, line: number): number {
  return (bMarks[line] ?? 0) + (tShift[line] ?? 0);
}

/** Goes on at an offset, so that the rest of its line is read as if it were a line of its own. */
function continueAt(state: State, offset: number, line: number, indent: number): void {
  const start = state.skipSpaces(offset);
  state.line = start >= (state.eMarks[line] ?? 0) ? line + 1 : line;
  if (state.line > line) return;
  state.bMarks[line] = start;
  state.tShift[line] = 0;
  state.sCount[line] = indent;
}

function isBlockTag({ name }: TagToken, registry: Registry): boolean {
  const processor = registry.tags.get(name);
  return processor ? !processor.inline && name !== 'include' : name === 'table';
}

function startsBlock(tag: TagToken, endsLine: boolean, registry: Registry): boolean {
  const { kind, name } = tag;
  if (kind === 'comment') return true;
  if (kind !== 'open' && kind !== 'close' && kind !== 'single') return false;
  return isBlockTag(tag, registry) || (endsLine && (kind !== 'single' || name === 'include'));
}

/** An opening or a block tag at the end of a line ends its paragraph, as if it had its own line. */
const followsBlockTag: BlockRule<Environment> = ({ src, env, eMarks }, line, _, silent) => {
  const end = eMarks[line - 1] ?? 0;
  if (!silent || !src.endsWith('%}', end)) return false;
  const start = src.lastIndexOf('{%', end);
  const tag = src[start - 1] === '\\' ? undefined : env.getTagAt(start);
  if (!tag || tag.end - tag.start !== end - start) return false;
  return tag.kind === 'open' || isBlockTag(tag, env.registry);
};

/** Markdoc takes a tag as a block only if it fills its line. Here text may follow a block tag. */
const readBlockTag: BlockRule<Environment> = (state, firstLine, endLine, silent) => {
  const { src, env, eMarks } = state;
  const start = getLineStart(state, firstLine);
  const tag = src[start] === '{' || src[start] === '<' ? env.getTagAt(start) : undefined;
  if (!tag) return false;
  if (silent && tag.kind === 'close' && state.parentType === 'table') return true;
  const end = start + tag.end - tag.start;
  let lastLine = firstLine;
  while (lastLine < endLine && (eMarks[lastLine] ?? 0) < end) lastLine++;
  const endsLine = state.skipSpaces(end) >= (eMarks[lastLine] ?? 0);
  if (lastLine >= endLine || !startsBlock(tag, endsLine, env.registry)) return false;
  if (silent) return true;
  const token = state.push('tag', '', 0);
  token.meta = tag;
  token.map = [firstLine, lastLine + 1];
  continueAt(state, end, lastLine, state.sCount[firstLine] ?? 0);
  return true;
};

const FENCE_MARKER = /`+|~+/y;
const FENCE_CLOSING = /(?:`+|~+)(?=[ \t]*(?:$|\{%))/my;
const CLOSING_TAG = /\{%\s*\//y;

function readAt(pattern: RegExp, text: string, offset: number): string {
  return matchAt(pattern, text, offset)?.[0] ?? '';
}

function findLine(
  state: State,
  from: number,
  to: number,
  test: (at: number, line: number) => boolean,
): number {
  for (let line = from; line < to; line++) if (test(getLineStart(state, line), line)) return line;
  return -1;
}

/**
 * A fence that is never closed ends at the next closing tag. Otherwise it would swallow the closing
 * tags, and their tags would be reported as unclosed instead of the fence.
 */
function withFenceRecovery(readFence: BlockRule<Environment>): BlockRule<Environment> {
  return (state, firstLine, endLine, silent) => {
    const isFence = readFence(state, firstLine, endLine, true);
    if (silent || !isFence) return isFence;
    const { src, blkIndent, sCount } = state;
    const start = getLineStart(state, firstLine);
    const marker = readAt(FENCE_MARKER, src, start);
    const isClosing = (at: number): boolean => readAt(FENCE_CLOSING, src, at).startsWith(marker);
    // A known tag is never code, or the text that it hides would be published in the fence.
    const known = state.env.findNextTag?.(start) ?? Infinity;
    const holdsTag = (line: number): boolean => known < (state.eMarks[line] ?? 0);
    const closing = findLine(
      state,
      firstLine + 1,
      endLine,
      (at, line) => isClosing(at) || holdsTag(line),
    );
    if (closing === -1) {
      const tag = findLine(state, firstLine + 1, endLine, (at) => !!readAt(CLOSING_TAG, src, at));
      if (tag !== -1) state.env.onUnclosedFence?.(start, marker);
      return readFence(state, firstLine, tag === -1 ? endLine : tag, false);
    }
    if (!isClosing(getLineStart(state, closing)))
      return readFence(state, firstLine, closing, false);
    // Between two markers that line up, code may be indented less than the list item that holds it.
    if (sCount[closing] === sCount[firstLine]) state.blkIndent = 0;
    readFence(state, firstLine, closing, false);
    if (state.line === closing && (sCount[closing] ?? 0) >= state.blkIndent) {
      const end = getLineStart(state, closing);
      continueAt(state, end + readAt(FENCE_MARKER, src, end).length, closing, blkIndent);
    }
    state.blkIndent = blkIndent;
    return true;
  };
}

/** A footnote's text, and a line that holds a tag, look like definitions to markdown-it alone. */
const NO_DEFINITION = /\[(?:\^[^\]\n]+\]:|[^\]\n]+\]:\s*.*(?:\{%|<!--))/y;

/** Markdoc keeps definitions in one table. Each needs its place, which decides its scope. */
function withDefinitionTokens(readDefinition: BlockRule<Environment>): BlockRule<Environment> {
  return (state, firstLine, endLine, silent) => {
    const start = getLineStart(state, firstLine);
    if (state.src[start] !== '[' || readAt(NO_DEFINITION, state.src, start)) return false;
    const table = (state.env.references = {});
    if (!readDefinition(state, firstLine, endLine, silent)) return false;
    state.push('definition', '', 0).meta = table;
    return true;
  };
}

function createBlockParser(): MarkdownIt<Environment> {
  const parser = createMarkdocParser<Environment>();
  const { ruler } = parser.block;
  ruler.disable(['frontmatter', 'annotations', 'html_block']);
  ruler.before('table', 'tag', readBlockTag, { alt: ['paragraph', 'reference', 'blockquote'] });
  ruler.before('paragraph', 'after-tag', followsBlockTag, { alt: ['paragraph'] });
  wrapRule(ruler, 'fence', withFenceRecovery);
  wrapRule(ruler, 'reference', withDefinitionTokens);
  return parser;
}

let blockParser: MarkdownIt<Environment> | undefined;

/** Tokenizes the lines that start at or after the offset `from`. */
export function tokenizeBlocks(text: string, from: number, options: BlockOptions): Blocks {
  const parser = (blockParser ??= createBlockParser());
  const state = new parser.block.State(text, parser, options, []);
  // The rules move the starts of lines as they read.
  const lineStarts = state.bMarks.slice();
  const firstLine = lineStarts.findIndex((start) => start >= from);
  parser.block.tokenize(state, firstLine, state.lineMax);
  return { text, tokens: state.tokens, lineStarts, lineEnds: state.eMarks };
}
