// The parts of the BM25 formula, with its usual constants.
const K1 = 1.2;
const B = 0.75;

/** Returns how much it says about a text that it has a term which `count` of `total` texts have. */
export function getRarity(count: number, total: number): number {
  return Math.log(1 + (total - count + 0.5) / (count + 0.5));
}

/** Scales a term's count to what it would be in a text of average length. */
export function scaleCount(count: number, length: number, averageLength: number): number {
  return count / (1 - B + (B * length) / (averageLength || 1));
}

/** Each repeat of a term adds less than the one before. */
export function scoreCount(count: number): number {
  return (count * (K1 + 1)) / (count + K1);
}
