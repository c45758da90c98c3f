const WIDE =
  /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\p{Extended_Pictographic}]/gu;

/**
 * Matches up to the next possible line break, which is after a space, a hyphen or similar, or after
 * any wide character.
 */
const PIECES = new RegExp(
  `${WIDE.source}\\p{M}* ?|[^ ]+?(?:[-_/]+ ?| |$|(?=${WIDE.source}))`,
  'gu',
);

function measureWidth(text: string): number {
  return text.length + (/[^ -~]/.test(text) ? (text.match(WIDE)?.length ?? 0) : 0);
}

/** Collapses text to one line, and removes the characters that XML forbids. */
export function toSingleLine(text: string): string {
  return text.replace(/[\s\p{Cc}\p{Cs}\uFFFE\uFFFF]+/gu, ' ').trim();
}

/**
 * Wraps a label into lines of at most `width` characters. A label of more than `maxLines` lines is
 * cut off with an ellipsis.
 */
export function wrapLabel(text: string, width: number, maxLines = 6): string[] {
  const clean = toSingleLine(text.slice(0, width * maxLines * 4));
  if (measureWidth(clean) <= width) return clean ? [clean] : [];
  const lines: string[] = [];
  let line = '';
  for (const piece of clean.match(PIECES) ?? []) {
    for (const part of measureWidth(piece.trim()) > width ? [...piece] : [piece]) {
      if (measureWidth(line + part.trimEnd()) > width) {
        lines.push(line.trim());
        line = '';
      }
      line += part;
    }
  }
  if (line.trim()) lines.push(line.trim());
  if (lines.length <= maxLines) return lines;
  return [...lines.slice(0, maxLines - 1), `${lines[maxLines - 1]}…`];
}
