// Resolves conditions, variables and comments, which leaves a sequence of text and tags.
import { stringifyValue } from '../extract/attribute-values.js';
import type { TagElement } from './pairing.js';
import type { ReadingState } from './reading-state.js';
import type { Span } from './tag-extent.js';
import { evaluateValue } from './values.js';

/** A span of the file, replacement text for a span, or a tag. */
export type BodyPiece = Span | (Span & { text: string }) | TagElement;

export function isTagElement(piece: BodyPiece): piece is TagElement {
  return 'mark' in piece;
}

function evaluatePrimary(
  { mark }: TagElement,
  use: 'value' | 'condition',
  reading: ReadingState,
): unknown {
  const primary = mark.attributes.find(({ name }) => name === 'primary');
  return evaluateValue(primary?.value, reading.lines.at(mark.start), use, reading);
}

function isConditionTrue(element: TagElement, reading: ReadingState): boolean {
  const { name, attributes, start, faulty } = element.mark;
  if (attributes.some((each) => each.name === 'primary')) {
    const value = evaluatePrimary(element, 'condition', reading);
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

/** Reduces an `if` to its first branch whose condition is true, with the scope of that branch. */
function selectBranch(element: TagElement, reading: ReadingState): TagElement {
  const heads = [element, ...element.children.filter(({ mark }) => mark.name === 'else')];
  const index = heads.findIndex((head) => isConditionTrue(head, reading));
  const end = heads[index + 1]?.start ?? element.body.end;
  const start = heads[index]?.mark.end ?? end;
  const children = element.children.filter((child) => child.start >= start && child.end <= end);
  const attributes = [...new Set([element, heads[index]])]
    .flatMap((head) => head?.mark.attributes ?? [])
    .filter(({ name }) => name !== 'primary');
  const mark = { ...element.mark, attributes };
  return { ...element, mark, body: { start, end }, children: index === -1 ? [] : children };
}

function addPiece(element: TagElement, reading: ReadingState, into: BodyPiece[]): void {
  const { start, end, mark } = element;
  if (mark.kind === 'comment' || mark.kind === 'close' || mark.name === 'comment') {
    into.push({ start, end, text: '' });
  } else if (mark.kind === 'literal') {
    into.push({ start, end, text: reading.text.slice(start, end) });
  } else if (mark.kind === 'value') {
    into.push({ start, end, text: stringifyValue(evaluatePrimary(element, 'value', reading)) });
  } else if (mark.name === 'if') {
    const branch = selectBranch(element, reading);
    if (branch.mark.attributes.length > 0) into.push(branch);
    else splitIntoPieces(branch, reading, into);
  } else if (mark.name === 'else') {
    const hint = 'Put it between {% if … %} and {% /if %}.';
    const at = reading.lines.at(start);
    reading.report({ code: 'misplaced-tag', at, message: 'The else tag is in no if.', hint });
  } else into.push(element);
}

export function splitIntoPieces(
  { body, children }: Pick<TagElement, 'body' | 'children'>,
  reading: ReadingState,
  into: BodyPiece[] = [],
): BodyPiece[] {
  let start = body.start;
  for (const child of children) {
    if (child.start > start) into.push({ start, end: child.start });
    addPiece(child, reading, into);
    start = child.end;
  }
  if (body.end > start) into.push({ start, end: body.end });
  return into;
}
