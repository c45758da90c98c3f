import { diffArrays } from 'diff';

/** The time of a diff grows with the square of this. Past it, every line counts as changed. */
const MAX_EDITS = 2000;

function listNumbers(first: number, count: number): number[] {
  return Array.from({ length: count }, (_, index) => first + index);
}

/** Returns the numbers of the lines that are only in the older text, and only in the newer. */
export function findChangedLines(
  older: string,
  newer: string,
): { removed: number[]; added: number[] } {
  const [before, after] = [older.split('\n'), newer.split('\n')];
  const parts =
    older && newer ? diffArrays(before, after, { maxEditLength: MAX_EDITS }) : undefined;
  if (!parts)
    return { removed: listNumbers(1, before.length), added: listNumbers(1, after.length) };
  const [removed, added]: [number[], number[]] = [[], []];
  let [olderLine, newerLine] = [1, 1];
  for (const part of parts) {
    if (part.removed) removed.push(...listNumbers(olderLine, part.count));
    if (part.added) added.push(...listNumbers(newerLine, part.count));
    if (!part.added) olderLine += part.count;
    if (!part.removed) newerLine += part.count;
  }
  return { removed, added };
}
