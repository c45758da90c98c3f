// Lists the tags and comments of a file. Markdoc's tokenizer decides where one may stand: not in a
// fence or a code span, and not after a backslash.
import { MAX_DEPTH } from '../../core/limits.js';
import { replaceNoBreakIndents } from './indents.js';
import { createMarkdocParser, wrapRule, type InlineRule, type MarkdownIt } from './markdown-it.js';
import { TooDeepError, type ReadingState } from './reading-state.js';
import { findTagExtent } from './tag-extent.js';
import { readTagToken, type TagToken } from './tag-token.js';
import { tokenizeBlocks, type Blocks } from './tokenizer.js';

const OPENING = /\{%|<!--/g;

const readInlineTag: InlineRule<TagFinder> = (state) => {
  const length = state.env.takeInlineTag(state.pos);
  state.pos += length;
  return length > 0;
};

/** The rules for links are left out, because a variable may stand in a link's address. */
function createInlineParser(): MarkdownIt<TagFinder> {
  const parser = createMarkdocParser<TagFinder>();
  parser.inline.ruler.enableOnly(['text', 'escape', 'backticks', 'containers']);
  wrapRule(parser.inline.ruler, 'containers', () => readInlineTag);
  return parser;
}

let inlineParser: MarkdownIt<TagFinder> | undefined;

class TagFinder {
  readonly tags: TagToken[] = [];
  /** The tokenizer asks about a line once for each block that the line might end. */
  private lastRead: TagToken | undefined;
  private lastCommentEnd: number | undefined;
  /** Where the prose that is being searched starts. */
  private proseStart = 0;
  /** The offset of the first `{%` or `<!--` that has not been passed. */
  private nextOpening = -1;

  constructor(private readonly reading: ReadingState) {}

  private get end(): number {
    return this.tags.at(-1)?.end ?? 0;
  }

  readTagAt(start: number): TagToken | undefined {
    const { text } = this.reading;
    if (this.lastRead?.start === start) return this.lastRead;
    if (text.startsWith('{%', start))
      return (this.lastRead = readTagToken(findTagExtent(text, start), this.reading));
    if (!text.startsWith('<!--', start)) return undefined;
    if (start + 4 > (this.lastCommentEnd ??= text.lastIndexOf('-->'))) return undefined;
    const end = text.indexOf('-->', start + 4) + 3;
    return { start, end, kind: 'comment', name: '', attributes: [] };
  }

  /** Returns the length of the tag at an offset in the prose, or 0 if there is none. */
  takeInlineTag(offset: number): number {
    const tag = this.readTagAt(this.proseStart + offset);
    if (!tag) return 0;
    tag.inProse = true;
    this.tags.push(tag);
    return tag.end - tag.start;
  }

  search({ text, tokens, lineStarts, lineEnds }: Blocks): void {
    for (const { type, map, meta, level, markup } of tokens) {
      if (!map) continue;
      const start = lineStarts[map[0]] ?? 0;
      if (level >= (type === 'blockquote_open' ? MAX_DEPTH : 2 * MAX_DEPTH))
        throw new TooDeepError(this.reading.lines.at(text.indexOf(markup, start)));
      if (type === 'tag') {
        // A comment that starts in a sentence may run over the blocks after it.
        if ((meta as TagToken).start >= this.end) this.tags.push(meta as TagToken);
      } else if (type === 'paragraph_open' || type === 'heading_open' || type === 'tr_open') {
        this.searchProse(text, Math.max(start, this.end), lineEnds[map[1] - 1] ?? 0);
      }
    }
  }

  private searchProse(text: string, start: number, end: number): void {
    if (this.nextOpening < start) {
      OPENING.lastIndex = start;
      this.nextOpening = OPENING.exec(text)?.index ?? text.length;
    }
    if (this.nextOpening >= end) return;
    this.proseStart = start;
    inlineParser ??= createInlineParser();
    inlineParser.inline.parse(text.slice(start, end), inlineParser, this, []);
  }
}

/** Keeps every offset. The noncharacters are reserved for placeholders. */
function normaliseProse(text: string): string {
  return replaceNoBreakIndents(text).replace(/[\ufdd0-\ufdd2]/g, '\ufffd');
}

/** Tokenizes the text from the offset `from` on, and reports the tags that do not parse. */
export function tokenizeFile(
  reading: ReadingState,
  from: number,
): { blocks: Blocks; tags: TagToken[] } {
  const { registry, report, lines } = reading;
  const finder = new TagFinder(reading);
  const blocks = tokenizeBlocks(normaliseProse(reading.text), from, {
    registry,
    getTagAt: (offset) => finder.readTagAt(offset),
    onUnclosedFence(offset, marker) {
      const message = 'The code fence is never closed.';
      const hint = `End it with a line of ${marker}.`;
      report({ code: 'unclosed-fence', at: lines.at(offset), message, hint });
    },
  });
  finder.search(blocks);
  for (const { problem } of finder.tags) if (problem) report(problem);
  return { blocks, tags: finder.tags };
}
