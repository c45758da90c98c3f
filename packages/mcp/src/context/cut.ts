import { groupBy } from '@starspec/compiler/base';
import type { ContextPart } from './context-part.js';

function countBytes(lines: readonly string[]): number {
  return lines.reduce((sum, line) => sum + Buffer.byteLength(line) + 1, 0);
}

/**
 * Lists the parts that were left out, most relevant first, in about `maxBytes` bytes. Document refs
 * get the space first, and their item names get what remains. Whatever does not fit is only
 * counted.
 */
export function describeCut(
  cut: readonly ContextPart[],
  kept: readonly ContextPart[],
  maxBytes: number,
): string[] {
  const shown = new Set(kept.map((part) => part.document));
  const groups = [...groupBy(cut, (part) => part.document)];
  const lines: string[] = [];
  let bytesLeft = maxBytes;
  for (const [document] of groups) {
    if (countBytes([document]) > bytesLeft && lines.length > 0) break;
    bytesLeft -= countBytes([document]);
    lines.push(document);
  }
  const named = groups.slice(0, lines.length).map(([document, parts]) => {
    const names = [...new Set(parts.flatMap((part) => part.name ?? []))];
    if (names.length === 0 || parts.some((part) => !part.name)) return document;
    const fitting = names.filter((name) => (bytesLeft -= countBytes([name])) >= 0);
    if (fitting.length === 0 && !shown.has(document)) return document;
    const more = names.length - fitting.length;
    return [document, ...fitting, ...(more > 0 ? [`+${more}`] : [])].join(' ');
  });
  const rest = groups.length - named.length;
  return rest > 0 ? [...named, `+${rest} more`] : named;
}
