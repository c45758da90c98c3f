const WIDE =
  /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\p{Extended_Pictographic}]/gu;

/** Where a line may end: after a space, a hyphen or the like, and after any wide character. */
const PIECES = new RegExp(
  `${WIDE.source}\\p{M}* ?|[^ ]+?(?:[-_/]+ ?| |$|(?=${WIDE.source}))`,
  'gu',
);

function widthOf(text: string): number {
  return text.length + (/[^ -~]/.test(text) ? (text.match(WIDE)?.length ?? 0) : 0);
}

/** One line of text, less the characters that XML forbids. */
export function oneLine(text: string): string {
  return text.replace(/[\s\p{Cc}\p{Cs}\uFFFE\uFFFF]+/gu, ' ').trim();
}

/** A label as lines of at most `width` letters. A very long one ends in an ellipsis. */
export function wrap(text: string, width: number, maxLines = 6): string[] {
  const clean = oneLine(text.slice(0, width * maxLines * 4));
  if (widthOf(clean) <= width) return clean ? [clean] : [];
  const lines: string[] = [];
  let line = '';
  for (const piece of clean.match(PIECES) ?? []) {
    for (const part of widthOf(piece.trim()) > width ? [...piece] : [piece]) {
      if (widthOf(line + part.trimEnd()) > width) {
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
