// Counts tokens by byte-pair encoding. The split patterns and the vocabularies are gpt-tokenizer's,
// whose own encoder takes longer to load than the rest of a command takes to run.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  CL100K_TOKEN_SPLIT_REGEX,
  O200K_TOKEN_SPLIT_REGEX,
} from 'gpt-tokenizer/encodingParams/constants';
import { findPackageRoot } from '@starspec/compiler/base';
import { createRankFinder, type RankFinder, type Vocabulary } from './rank-table.js';

const WORD_PATTERNS: Record<Vocabulary, RegExp> = {
  o200k_base: O200K_TOKEN_SPLIT_REGEX,
  cl100k_base: CL100K_TOKEN_SPLIT_REGEX,
};

/** A server runs for days, so it forgets the words that it has counted once there are this many. */
const MAX_CACHED_WORDS = 50_000;

/** Joins the neighbours that make the token of lowest rank, until no two make a token. */
function countWordTokens(word: string, findRank: RankFinder): number {
  const bytes = Buffer.from(word).toString('latin1');
  if (findRank(bytes, 0, bytes.length) !== Infinity) return 1;
  const starts = Array.from({ length: bytes.length }, (_, index) => index);
  const rankPair = (index: number): number =>
    index + 1 < starts.length
      ? findRank(bytes, starts[index] ?? 0, starts[index + 2] ?? bytes.length)
      : Infinity;
  const ranks = starts.map(rankPair);
  for (;;) {
    const lowest = ranks.reduce((least, rank) => Math.min(least, rank));
    if (lowest === Infinity) return starts.length;
    const index = ranks.indexOf(lowest);
    starts.splice(index + 1, 1);
    ranks.splice(index + 1, 1);
    ranks[index] = rankPair(index);
    if (index > 0) ranks[index - 1] = rankPair(index - 1);
  }
}

/** A tokenizer's special tokens, which a spec may quote, are counted as ordinary text. */
export function createBytePairCounter(vocabulary: Vocabulary): (text: string) => number {
  const table = readFileSync(join(findPackageRoot(), 'lib', `${vocabulary}.ranks`));
  const findRank = createRankFinder(table);
  const counts = new Map<string, number>();
  return (text) => {
    if (counts.size > MAX_CACHED_WORDS) counts.clear();
    let total = 0;
    for (const word of text.match(WORD_PATTERNS[vocabulary]) ?? []) {
      let count = counts.get(word);
      if (count === undefined) counts.set(word, (count = countWordTokens(word, findRank)));
      total += count;
    }
    return total;
  };
}
