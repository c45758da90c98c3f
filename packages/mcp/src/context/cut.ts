import { groupBy } from '@starspec/compiler/core/order.js';
import type { Part } from './part.js';

function lengthOf(lines: readonly string[]): number {
  return lines.reduce((sum, line) => sum + Buffer.byteLength(line) + 1, 0);
}

/**
 * Names the parts that were left out, nearest first, in about `room` bytes: every document with
 * its items while there is room, then documents alone, then a count of the rest.
 */
export function describeCut(cut: readonly Part[], kept: readonly Part[], room: number): string[] {
  const shown = new Set(kept.map((part) => part.document));
  const groups = [...groupBy(cut, (part) => part.document)];
  const lines: string[] = [];
  let left = room;
  for (const [document] of groups) {
    if (lengthOf([document]) > left && lines.length > 0) break;
    left -= lengthOf([document]);
    lines.push(document);
  }
  const named = groups.slice(0, lines.length).map(([document, parts]) => {
    const names = [...new Set(parts.flatMap((part) => part.name ?? []))];
    if (names.length === 0 || parts.some((part) => !part.name)) return document;
    const fitting = names.filter((name) => (left -= lengthOf([name])) >= 0);
    if (fitting.length === 0 && !shown.has(document)) return document;
    const more = names.length - fitting.length;
    return [document, ...fitting, ...(more > 0 ? [`+${more}`] : [])].join(' ');
  });
  const rest = groups.length - named.length;
  return rest > 0 ? [...named, `+${rest} more`] : named;
}
