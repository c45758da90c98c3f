// Works out the text that remains once conditions, variables and comments are applied. They apply
// to the text rather than to a tree, so that one may hold a list's item or a part of a link.
import type { Edit } from './edited-text.js';
import type { TagElement } from './pairing.js';
import { isTagElement, splitIntoPieces, type BodyPiece } from './pieces.js';
import type { ReadingState } from './reading-state.js';
import type { Span } from './tag-extent.js';
import type { TagToken } from './tag-token.js';

/** Stands for a `|` or a line break that must not end a table's cell or a paragraph. */
export const MASK = '\ufdd2';

/** The opening or closing of a tag that remains. */
export interface TagBoundary {
  token: TagToken;
  /** Set for an opening. */
  element?: TagElement;
  pieces?: BodyPiece[];
}

export interface EvaluatedBody {
  edits: Edit[];
  boundaries: TagBoundary[];
}

class BodyEvaluator implements EvaluatedBody {
  readonly edits: Edit[] = [];
  readonly boundaries: TagBoundary[] = [];

  constructor(private readonly reading: ReadingState) {}

  /** Whatever the pieces leave out of `whole` is a branch that was not taken. */
  addPieces(pieces: readonly BodyPiece[], whole: Span, masksText: boolean): void {
    let end = whole.start;
    for (const piece of pieces) {
      if (piece.start > end) this.edits.push({ start: end, end: piece.start, text: '' });
      if (isTagElement(piece)) this.addElement(piece);
      else if ('text' in piece) {
        const text = piece.text.replace(/[!-/:-@[-`{-~]/g, '\\$&').replaceAll('\n', ' ');
        this.edits.push({ ...piece, text });
      } else if (masksText) this.mask(piece);
      end = piece.end;
    }
    if (whole.end > end) this.edits.push({ start: end, end: whole.end, text: '' });
  }

  private addElement(element: TagElement): void {
    const { mark, closer, body } = element;
    const pieces = splitIntoPieces(element, this.reading);
    this.addBoundary({ token: mark, element, pieces });
    const whole = { start: mark.end, end: closer?.start ?? body.end };
    const isWithinLine =
      mark.inProse === true && !this.reading.text.slice(whole.start, whole.end).includes('\n');
    this.addPieces(pieces, whole, isWithinLine);
    if (closer) this.addBoundary({ token: closer });
  }

  private addBoundary(boundary: TagBoundary): void {
    this.boundaries.push(boundary);
    if (boundary.token.inProse) this.mask(boundary.token);
  }

  private mask({ start, end }: Span): void {
    for (const { index } of this.reading.text.slice(start, end).matchAll(/[|\n]/g))
      this.edits.push({ start: start + index, end: start + index + 1, text: MASK });
  }
}

export function evaluateBody(
  body: Span,
  children: TagElement[],
  reading: ReadingState,
): EvaluatedBody {
  const evaluator = new BodyEvaluator(reading);
  evaluator.addPieces(splitIntoPieces({ body, children }, reading), body, false);
  return evaluator;
}
