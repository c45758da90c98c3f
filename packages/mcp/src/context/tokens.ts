export type TokenCounter = (text: string) => number;

/**
 * Encoding a word takes time quadratic in its length, so these runs are measured in bytes instead.
 */
const VERY_LONG_WORD = /([\p{L}\p{M}]{400,}|[^\s\p{L}\p{N}]{400,}|\s{400,})/u;

/** A spec may quote a tokenizer's special tokens, which must be counted as ordinary text. */
const AS_TEXT = { disallowedSpecial: new Set<string>() };

let counter: Promise<TokenCounter> | undefined;

async function loadCounter(): Promise<TokenCounter> {
  const encodings = await Promise.all([
    import('gpt-tokenizer/encoding/o200k_base'),
    import('gpt-tokenizer/encoding/cl100k_base'),
  ]);
  return (text) => {
    const pieces = text.split(VERY_LONG_WORD);
    const counts = encodings.map(({ countTokens }) =>
      pieces.reduce(
        // No token is shorter than a byte, and splitting the text may add a few tokens at each
        // boundary.
        (sum, piece, index) =>
          sum + (index % 2 === 1 ? Buffer.byteLength(piece) + 8 : countTokens(piece, AS_TEXT)),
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
