const HASHED_CHARACTERS = 100;
const END_OF_FILE = '\uffff';

function hashText(text: string): string {
  let hash = 0n;
  for (let index = 0; index < HASHED_CHARACTERS; index++) {
    hash = BigInt.asUintN(64, hash * 37n + BigInt(text.charCodeAt(index) || 0));
  }
  return hash.toString(16);
}

/**
 * Computes the `primaryLocationLineHash` of each line, by which GitHub follows an alert as lines
 * move. It covers the 100 characters from the line's start, less spaces and tabs, and counts
 * repeats. GitHub's upload action computes the same value, and warns about any other.
 */
export function hashLines(text: string): string[] {
  const packed = text.replace(/\r\n?/g, '\n').replace(/[ \t]/g, '') + END_OF_FILE;
  const counts = new Map<string, number>();
  let start = 0;
  return packed.split('\n').map((line) => {
    const hash = hashText(packed.slice(start, start + HASHED_CHARACTERS));
    const count = (counts.get(hash) ?? 0) + 1;
    counts.set(hash, count);
    start += line.length + 1;
    return `${hash}:${count}`;
  });
}
