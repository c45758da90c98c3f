import { VOCABULARIES } from './rank-table.js';

export type TokenCounter = (text: string) => number;

/**
 * Encoding a word takes time quadratic in its length, so these runs are measured in bytes instead.
 */
const VERY_LONG_WORD = /([\p{L}\p{M}]{400,}|[^\s\p{L}\p{N}]{400,}|\s{400,})/u;

let counter: Promise<TokenCounter> | undefined;

async function loadCounter(): Promise<TokenCounter> {
  const { createBytePairCounter } = await import('./byte-pairs.js');
  const encodings = VOCABULARIES.map(createBytePairCounter);
  return (text) => {
    const pieces = text.split(VERY_LONG_WORD);
    const counts = encodings.map((countTokens) =>
      pieces.reduce(
        // No token is shorter than a byte, and splitting the text may add a few tokens at each
        // boundary.
        (sum, piece, index) =>
          sum + (index % 2 === 1 ? Buffer.byteLength(piece) + 8 : countTokens(piece)),
        0,
      ),
    );
    return Math.max(...counts);
  };
}

/**
 * Returns a counter that runs two real tokenizers and takes the larger count. They agree on
 * English, but the older one needs up to three times as many tokens for other scripts.
 */
export function getTokenCounter(): Promise<TokenCounter> {
  return (counter ??= loadCounter());
}
