import { formatMegabytes, formatMilliseconds, getPercentile } from './figure.js';
import type { ProcessCost } from './process.js';

type Steps<K extends string> = Record<K, (round: number) => Promise<ProcessCost>>;

/** The steps are interleaved so that a change in the machine's load affects all of them equally. */
export async function measureMedians<K extends string>(
  steps: Steps<K>,
  rounds: number,
): Promise<Record<K, ProcessCost>> {
  const entries = Object.entries<Steps<K>[K]>(steps);
  const costs = entries.map((): ProcessCost[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, [, step]] of entries.entries()) costs[index]?.push(await step(round));
  }
  const getMedian = (index: number, key: keyof ProcessCost): number =>
    getPercentile(costs[index]?.map((cost) => cost[key]) ?? [], 0.5);
  const results = entries.map(([name], index) => [
    name,
    { milliseconds: getMedian(index, 'milliseconds'), megabytes: getMedian(index, 'megabytes') },
  ]);
  return Object.fromEntries(results) as Record<K, ProcessCost>;
}

export function formatCost({ milliseconds, megabytes }: ProcessCost): string {
  return `${formatMilliseconds(milliseconds)}, ${formatMegabytes(megabytes)}`;
}
