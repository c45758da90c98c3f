import { LineIndex, type Position } from '../core/position.js';
import type { KeyPath } from './validate.js';

const TOKEN = /\/\/.*|\/\*[^]*?\*\/|(["'`])((?:\\.|(?!\1)[^\\])*)\1|[\w$]+|\S/g;
const OPENERS = new Set(['{', '[', '(']);
const CLOSERS = new Set(['}', ']', ')']);

interface BracketLevel {
  bracket: string;
  /** The key or the index that is being read. */
  step?: string | number;
}

function countCommonPrefix(a: KeyPath, b: KeyPath): number {
  const first = a.findIndex((step, index) => step !== b[index]);
  return first === -1 ? a.length : first;
}

/**
 * Finds where a key is written in JavaScript, TypeScript or JSON, using only brackets and commas.
 * If the key is not written at that path, this falls back to the first key of the same name, and
 * then to its nearest ancestor.
 */
export function findKeyPosition(text: string, path: KeyPath): Position {
  const levels: BracketLevel[] = [];
  let best = { score: 0, offset: 0 };
  let previous = '';
  for (const { 0: token, 2: quoted, index: offset } of text.matchAll(TOKEN)) {
    if (/^\/[/*]/.test(token)) continue;
    const level = levels.at(-1);
    if (level && level.bracket !== '(' && (previous === ',' || previous === level.bracket)) {
      level.step = level.bracket === '[' ? Number(level.step ?? -1) + 1 : (quoted ?? token);
      const here = levels.flatMap(({ step }) => step ?? []);
      const above = countCommonPrefix(here, path) === here.length ? here.length : 0;
      const named = level.bracket === '{' && level.step === path.at(-1) ? path.length - 0.5 : 0;
      const score = Math.max(above, named);
      if (score > best.score) best = { score, offset };
    }
    if (OPENERS.has(token)) levels.push({ bracket: token });
    else if (CLOSERS.has(token)) levels.pop();
    previous = token;
  }
  return new LineIndex(text).at(best.offset);
}
