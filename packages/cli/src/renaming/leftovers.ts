// Finds the old name in text that the compiler does not link, and that a rename cannot be sure of.
import { posix } from 'node:path';
import { splitRef } from '@starspec/compiler/core';
import type { RenamePlan, Snapshot } from '@starspec/lsp';

export interface Leftover {
  file: string;
  line: number;
  text: string;
}

const WORD = '[\\p{L}\\p{N}_-]';
const CONDITION = /\{%\s*(\/?)if\b/g;

function createWordPattern(words: readonly string[], before = `(?<!${WORD})`): RegExp {
  const escaped = words.map((word) => word.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'));
  return new RegExp(`${before}(?:${escaped.join('|')})(?!${WORD})`, 'u');
}

/**
 * Lists the lines of the documents and the config that still have an old ref or file name, as a
 * comment or a code sample may. The bare id counts in backticks, and under a condition, which may be
 * false now.
 */
export function findLeftovers(
  { preview: { before, refs, texts, moves }, replacement }: RenamePlan,
  snapshot: Snapshot,
  configFiles: readonly string[],
): Leftover[] {
  // An item's ref starts with that of its document, so a renamed document stands for its items.
  const oldRefs = [...refs.keys()].filter(
    (ref) => !splitRef(ref)[1] || !refs.has(splitRef(ref)[0]),
  );
  const names = [...oldRefs, ...[...moves.keys()].map((path) => posix.basename(path))];
  if (names.length === 0) return [];
  const fullName = createWordPattern(names);
  const oldId = replacement.spots[0]?.text;
  const bareId = oldId && createWordPattern([oldId], '(?<=(?:="|, ?|\\["|, ?"|#))');
  const codeSpan = oldId && `\`${oldId}\``;
  const paths = before.documents.flatMap(({ path, parts = [] }) => [path, ...parts]);
  return [...new Set([...paths, ...configFiles])].flatMap((path) => {
    let depth = 0;
    const lines = (texts.get(path)?.after ?? snapshot.text(path).text).split(/\r\n?|\n/);
    return lines.flatMap((line, index) => {
      const conditions = [...line.matchAll(CONDITION)];
      const isConditional = depth > 0 || conditions.length > 0;
      for (const [, closing] of conditions) depth = Math.max(0, depth + (closing ? -1 : 1));
      const [name] = fullName.exec(line) ?? ((isConditional && bareId && bareId.exec(line)) || []);
      const text = name ?? (codeSpan && line.includes(codeSpan) ? oldId : undefined);
      return text ? { file: moves.get(path) ?? path, line: index + 1, text } : [];
    });
  });
}
