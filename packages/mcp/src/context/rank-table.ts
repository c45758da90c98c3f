// A tokenizer's vocabulary as a hash table in one buffer, so that loading it is only reading a file.
// It is a list of 32-bit numbers and then bytes:
//   the number of slots
//   the slots, each holding a token's rank plus one, or 0 if it is free
//   the offset of each token's bytes in order of rank, and the offset at which the last one ends
//   the bytes of the tokens
// Tokens are passed around as strings with one character for each byte.

export const VOCABULARIES = ['o200k_base', 'cl100k_base'] as const;

export type Vocabulary = (typeof VOCABULARIES)[number];

/** Returns the rank of the bytes from `start` to `end`, or Infinity if they are not a token. */
export type RankFinder = (bytes: string, start: number, end: number) => number;

const SLOTS_START = 4;

/** The FNV-1a hash. */
function hashBytes(bytes: string, start: number, end: number): number {
  let hash = 0x811c9dc5;
  for (let at = start; at < end; at++) hash = Math.imul(hash ^ bytes.charCodeAt(at), 0x1000193);
  return hash >>> 2;
}

export function encodeRankTable(tokens: readonly string[]): Buffer {
  const slotCount = Math.ceil(tokens.length * 1.5);
  const offsetsStart = SLOTS_START + slotCount * 4;
  const numbers = Buffer.alloc(offsetsStart + (tokens.length + 1) * 4);
  numbers.writeUInt32LE(slotCount, 0);
  let offset = numbers.length;
  tokens.forEach((token, rank) => {
    let slot = hashBytes(token, 0, token.length) % slotCount;
    while (numbers.readUInt32LE(SLOTS_START + slot * 4) !== 0) slot = (slot + 1) % slotCount;
    numbers.writeUInt32LE(rank + 1, SLOTS_START + slot * 4);
    numbers.writeUInt32LE(offset, offsetsStart + rank * 4);
    offset += token.length;
  });
  numbers.writeUInt32LE(offset, offsetsStart + tokens.length * 4);
  return Buffer.concat([numbers, Buffer.from(tokens.join(''), 'latin1')]);
}

export function createRankFinder(table: Uint8Array): RankFinder {
  const view = new DataView(table.buffer, table.byteOffset, table.byteLength);
  const slotCount = view.getUint32(0, true);
  const offsetsStart = SLOTS_START + slotCount * 4;
  return (bytes, start, end) => {
    for (let slot = hashBytes(bytes, start, end) % slotCount; ; slot = (slot + 1) % slotCount) {
      const rank = view.getUint32(SLOTS_START + slot * 4, true) - 1;
      if (rank < 0) return Infinity;
      let offset = view.getUint32(offsetsStart + rank * 4, true);
      if (view.getUint32(offsetsStart + rank * 4 + 4, true) - offset !== end - start) continue;
      let at = start;
      while (at < end && table[offset++] === bytes.charCodeAt(at)) at++;
      if (at === end) return rank;
    }
  };
}
