// Settles conditions, variables and comments, which leaves a run of text and tags.
import type { Element } from './pairing.js';
import type { Reading } from './reading.js';
import type { Span } from './scanner.js';
import { asText, evaluate } from './values.js';

/** Text of the file, text that stands for something in it, or a tag. */
export type Piece = Span | (Span & { text: string }) | Element;

export function isElement(piece: Piece): piece is Element {
  return 'mark' in piece;
}

function primaryOf({ mark }: Element, use: 'value' | 'condition', reading: Reading): unknown {
  const primary = mark.attributes.find(({ name }) => name === 'primary');
  return evaluate(primary?.value, reading.lines.at(mark.start), use, reading);
}

function holds(element: Element, reading: Reading): boolean {
  const { name, attributes, start, faulty } = element.mark;
  if (attributes.some((each) => each.name === 'primary')) {
    const value = primaryOf(element, 'condition', reading);
    return value !== false && value !== undefined && value !== null;
  }
  if (name === 'if' && !faulty) {
    const at = reading.lines.at(start);
    const hint = 'Write it as {% if $name %}.';
    reading.report({
      code: 'missing-attribute',
      at,
      message: 'The if tag has no condition.',
      hint,
    });
  }
  return true;
}

/** An `if` with only its first branch that holds, under the scope of that branch. */
function chosen(element: Element, reading: Reading): Element {
  const heads = [element, ...element.children.filter(({ mark }) => mark.name === 'else')];
  const index = heads.findIndex((head) => holds(head, reading));
  const end = heads[index + 1]?.start ?? element.body.end;
  const start = heads[index]?.mark.end ?? end;
  const children = element.children.filter((child) => child.start >= start && child.end <= end);
  const attributes = [...new Set([element, heads[index]])]
    .flatMap((head) => head?.mark.attributes ?? [])
    .filter(({ name }) => name !== 'primary');
  const mark = { ...element.mark, attributes };
  return { ...element, mark, body: { start, end }, children: index === -1 ? [] : children };
}

function add(element: Element, reading: Reading, into: Piece[]): void {
  const { start, end, mark } = element;
  if (mark.kind === 'comment' || mark.kind === 'close' || mark.name === 'comment') {
    into.push({ start, end, text: '' });
  } else if (mark.kind === 'literal') {
    into.push({ start, end, text: reading.text.slice(start, end) });
  } else if (mark.kind === 'value') {
    into.push({ start, end, text: asText(primaryOf(element, 'value', reading)) });
  } else if (mark.name === 'if') {
    const branch = chosen(element, reading);
    if (branch.mark.attributes.length > 0) into.push(branch);
    else piecesOf(branch, reading, into);
  } else if (mark.name === 'else') {
    const hint = 'Put it between {% if … %} and {% /if %}.';
    const at = reading.lines.at(start);
    reading.report({ code: 'misplaced-tag', at, message: 'The else tag is in no if.', hint });
  } else into.push(element);
}

export function piecesOf(
  { body, children }: Pick<Element, 'body' | 'children'>,
  reading: Reading,
  into: Piece[] = [],
): Piece[] {
  let start = body.start;
  for (const child of children) {
    if (child.start > start) into.push({ start, end: child.start });
    add(child, reading, into);
    start = child.end;
  }
  if (body.end > start) into.push({ start, end: body.end });
  return into;
}
