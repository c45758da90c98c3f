// Pairs opening with closing tags, so that one slip gives one diagnostic.
import { MAX_DEPTH } from '../../core/limits.js';
import { nearest } from '../../core/suggest.js';
import type { Mark } from './marks.js';
import { isKnownTag, TooDeep, type Reading } from './reading.js';
import type { Span } from './scanner.js';

/** A mark with its body, if it has one. `start` and `end` take in both tags. */
export interface Element extends Span {
  mark: Mark;
  body: Span;
  children: Element[];
}

interface Open {
  mark: Mark;
  /** The closing tags without a partner that came while this was the innermost open tag. */
  strays: Mark[];
}

class Matcher {
  readonly openerOf = new Map<Mark, Mark>();
  private readonly stack: Open[] = [];
  private readonly openNames = new Map<string, number>();
  private readonly strays: Mark[] = [];
  private readonly unclosed: Mark[] = [];

  constructor(private readonly reading: Reading) {}

  open(mark: Mark): void {
    if (this.stack.length === MAX_DEPTH) throw new TooDeep(this.reading.lines.at(mark.start));
    this.stack.push({ mark, strays: [] });
    this.openNames.set(mark.name, (this.openNames.get(mark.name) ?? 0) + 1);
  }

  close(mark: Mark): void {
    const top = this.stack.at(-1)?.mark;
    const misspelled =
      top && !isKnownTag(top.name, this.reading) && nearest(top.name, [mark.name]).length > 0;
    if (!misspelled && !this.openNames.get(mark.name)) {
      (this.stack.at(-1)?.strays ?? this.strays).push(mark);
      return;
    }
    for (let open; (open = this.pop());) {
      if (misspelled || open.mark.name === mark.name) {
        this.openerOf.set(mark, open.mark);
        for (const stray of open.strays) this.strays.push(stray);
        return;
      }
      this.abandon(open);
    }
  }

  finish(): void {
    for (let open; (open = this.pop());) this.abandon(open);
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

  private pop(): Open | undefined {
    const open = this.stack.pop();
    if (open) this.openNames.set(open.mark.name, (this.openNames.get(open.mark.name) ?? 1) - 1);
    return open;
  }

  /** A tag without its own closing tag takes a stray one, which was then meant for it. */
  private abandon({ mark, strays }: Open): void {
    const [closer, ...others] = strays;
    for (const stray of others) this.strays.push(stray);
    if (!closer) return void this.unclosed.push(mark);
    this.openerOf.set(closer, mark);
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

/** A tag that is never closed ends before the first tag that cannot stand in it. */
function canHold(open: Mark, child: Mark, { registry }: Reading): boolean {
  const parents = child.name ? registry.tags.get(child.name)?.parents : undefined;
  return parents ? parents.includes(open.name) : child.name !== open.name;
}

function hasNoBody({ name }: Mark, { registry }: Reading): boolean {
  return name === 'include' || registry.tags.get(name)?.inline === true;
}

export function pair(marks: readonly Mark[], reading: Reading): Element[] {
  const matcher = new Matcher(reading);
  for (const mark of marks) {
    if (mark.name === 'else') continue;
    if (mark.kind === 'open') matcher.open(mark);
    else if (mark.kind === 'close') matcher.close(mark);
  }
  matcher.finish();
  const closed = new Set(matcher.openerOf.values());

  const top: Element[] = [];
  const stack: Element[] = [];
  const end = (bodyEnd: number, tagEnd: number): void => {
    const element = stack.pop();
    if (element) [element.body.end, element.end] = [bodyEnd, tagEnd];
  };
  for (const mark of marks) {
    const opener = matcher.openerOf.get(mark);
    for (let open; (open = stack.at(-1)?.mark) && !closed.has(open);) {
      if (!opener && canHold(open, mark, reading)) break;
      end(mark.start, mark.start);
    }
    if (opener) {
      end(mark.start, mark.end);
      continue;
    }
    const body = { start: mark.end, end: mark.end };
    const element = { start: mark.start, end: mark.end, mark, body, children: [] };
    (stack.at(-1)?.children ?? top).push(element);
    if (mark.kind !== 'open' || mark.name === 'else') continue;
    if (closed.has(mark) || !hasNoBody(mark, reading)) stack.push(element);
  }
  while (stack.length > 0) end(reading.text.length, reading.text.length);
  return top;
}
