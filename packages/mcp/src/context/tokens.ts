/** The number of tokens in a text. */
export type TokenCounter = (text: string) => number;

/** Encoding one word takes time in the square of its length. */
const ENDLESS_WORD = /([\p{L}\p{M}]{400,}|[^\s\p{L}\p{N}]{400,}|\s{400,})/u;

/** A spec may well quote a tokenizer's own control words. */
const AS_TEXT = { disallowedSpecial: new Set<string>() };

let counter: Promise<TokenCounter> | undefined;

async function loadCounter(): Promise<TokenCounter> {
  const encodings = await Promise.all([
    import('gpt-tokenizer/encoding/o200k_base'),
    import('gpt-tokenizer/encoding/cl100k_base'),
  ]);
  return (text) => {
    const pieces = text.split(ENDLESS_WORD);
    const counts = encodings.map(({ countTokens }) =>
      pieces.reduce(
        // No token is shorter than a byte, and cutting the text may cost a few at each seam.
        (sum, piece, index) =>
          sum + (index % 2 === 1 ? Buffer.byteLength(piece) + 8 : countTokens(piece, AS_TEXT)),
        0,
      ),
    );
    return Math.max(...counts);
  };
}

/**
 * Counts with two real tokenizers and takes the larger count. They agree on English, but the older
 * one needs up to three times the tokens for other scripts.
 */
export function tokenCounter(): Promise<TokenCounter> {
  return (counter ??= loadCounter());
}
