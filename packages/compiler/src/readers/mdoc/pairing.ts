// Pairs opening tags with closing tags in such a way that one mistake gives one diagnostic.
import { MAX_DEPTH } from '../../core/limits.js';
import { findClosestMatches } from '../../core/suggest.js';
import { isKnownTag } from '../extract/extraction-state.js';
import { TooDeepError, type ReadingState } from './reading-state.js';
import type { Span } from './tag-extent.js';
import type { TagToken } from './tag-token.js';

/**
 * A tag token with its body, if it has one. `start` and `end` span both the opening and the closing
 * tag.
 */
export interface TagElement extends Span {
  mark: TagToken;
  closer: TagToken | undefined;
  body: Span;
  children: TagElement[];
}

interface OpenTag {
  mark: TagToken;
  /** The unmatched closing tags that appeared while this was the innermost open tag. */
  strays: TagToken[];
}

class TagMatcher {
  readonly openerByCloser = new Map<TagToken, TagToken>();
  private readonly stack: OpenTag[] = [];
  private readonly openNames = new Map<string, number>();
  private readonly strays: TagToken[] = [];
  private readonly unclosed: TagToken[] = [];

  constructor(private readonly reading: ReadingState) {}

  open(mark: TagToken): void {
    if (this.stack.length === MAX_DEPTH) throw new TooDeepError(this.reading.lines.at(mark.start));
    this.stack.push({ mark, strays: [] });
    this.openNames.set(mark.name, (this.openNames.get(mark.name) ?? 0) + 1);
  }

  close(mark: TagToken): void {
    const top = this.stack.at(-1)?.mark;
    const misspelled =
      top &&
      !isKnownTag(top.name, this.reading) &&
      findClosestMatches(top.name, [mark.name]).length > 0;
    if (!misspelled && !this.openNames.get(mark.name)) {
      (this.stack.at(-1)?.strays ?? this.strays).push(mark);
      return;
    }
    for (let open; (open = this.pop());) {
      if (misspelled || open.mark.name === mark.name) {
        this.openerByCloser.set(mark, open.mark);
        for (const stray of open.strays) this.strays.push(stray);
        return;
      }
      this.handleUnclosed(open);
    }
  }

  finish(): void {
    for (let open; (open = this.pop());) this.handleUnclosed(open);
    const { lines, report } = this.reading;
    const abandoned = new Set(this.unclosed.map(({ name }) => name));
    for (const { name, start, faulty } of this.unclosed) {
      if (faulty || !isKnownTag(name, this.reading)) continue;
      const hint = `Add {% /${name} %} after its body, or end it with /%} if it has none.`;
      const message = `The ${name} tag is never closed.`;
      report({ code: 'unclosed-tag', at: lines.at(start), message, hint });
    }
    // Two closing tags in the wrong order are one mistake.
    for (const { name, start, faulty } of this.strays) {
      if (faulty || abandoned.has(name)) continue;
      const hint = `Remove it, or add {% ${name} %} before it. A tag that ends with /%} is closed already.`;
      const message = `No ${name} tag is open here.`;
      report({ code: 'unopened-tag', at: lines.at(start), message, hint });
    }
  }

  private pop(): OpenTag | undefined {
    const open = this.stack.pop();
    if (open) this.openNames.set(open.mark.name, (this.openNames.get(open.mark.name) ?? 1) - 1);
    return open;
  }

  /**
   * Pairs an unclosed tag with the first unmatched closing tag inside it, which was probably meant
   * for it.
   */
  private handleUnclosed({ mark, strays }: OpenTag): void {
    const [closer, ...others] = strays;
    for (const stray of others) this.strays.push(stray);
    if (!closer) return void this.unclosed.push(mark);
    this.openerByCloser.set(closer, mark);
    if (!isKnownTag(mark.name, this.reading)) return;
    this.reading.report({
      code: 'unopened-tag',
      at: this.reading.lines.at(closer.start),
      message: `This closes ${closer.name}, but the open tag is ${mark.name}.`,
      hint: `Write {% /${mark.name} %}.`,
      fix: { from: closer.name, to: mark.name },
    });
  }
}

/** A tag that is never closed ends before the first tag that it cannot contain. */
function canContain(open: TagToken, child: TagToken, { registry }: ReadingState): boolean {
  const parents = child.name ? registry.tags.get(child.name)?.parents : undefined;
  return parents ? parents.includes(open.name) : child.name !== open.name;
}

function hasNoBody({ name }: TagToken, { registry }: ReadingState): boolean {
  return name === 'include' || registry.tags.get(name)?.inline === true;
}

export function pairTags(marks: readonly TagToken[], reading: ReadingState): TagElement[] {
  const matcher = new TagMatcher(reading);
  for (const mark of marks) {
    if (mark.name === 'else') continue;
    if (mark.kind === 'open') matcher.open(mark);
    else if (mark.kind === 'close') matcher.close(mark);
  }
  matcher.finish();
  const closed = new Set(matcher.openerByCloser.values());

  const top: TagElement[] = [];
  const stack: TagElement[] = [];
  const end = (bodyEnd: number, closer?: TagToken): void => {
    const element = stack.pop();
    if (!element) return;
    element.body.end = bodyEnd;
    element.end = closer?.end ?? bodyEnd;
    element.closer = closer;
  };
  for (const mark of marks) {
    const opener = matcher.openerByCloser.get(mark);
    for (let open; (open = stack.at(-1)?.mark) && !closed.has(open);) {
      if (!opener && canContain(open, mark, reading)) break;
      end(mark.start);
    }
    if (opener) {
      end(mark.start, mark);
      continue;
    }
    const body = { start: mark.end, end: mark.end };
    const element = {
      start: mark.start,
      end: mark.end,
      mark,
      closer: undefined,
      body,
      children: [],
    };
    (stack.at(-1)?.children ?? top).push(element);
    if (mark.kind !== 'open' || mark.name === 'else') continue;
    if (closed.has(mark) || !hasNoBody(mark, reading)) stack.push(element);
  }
  while (stack.length > 0) end(reading.text.length);
  return top;
}
