import { runCold } from './cold-runs.js';
import { checkAtMost, formatRatio, type BenchSection } from './figure.js';
import { generateSpec } from './generate.js';
import { formatCost, measureMedians } from './rounds.js';
import { withBenchProject } from './workspace.js';

/** A round takes about a minute, so there are fewer than in other sections. */
const MOST_ROUNDS = 3;

/** Times a cold compile of the given number of documents, and of ten times as many. */
export const measureScale: BenchSection = ({ documents, rounds }) => {
  const smallSpec = generateSpec(documents);
  const count = Object.keys(smallSpec).length;
  return withBenchProject(smallSpec, (smallRoot) =>
    withBenchProject(generateSpec(count * 10), async (largeRoot) => {
      const { small, large } = await measureMedians(
        {
          small: () => runCold('compile', smallRoot, count),
          large: () => runCold('compile', largeRoot, count * 10),
        },
        Math.min(rounds, MOST_ROUNDS),
      );
      const growth = large.milliseconds / small.milliseconds;
      return [
        { measure: `Cold \`compile\`, ${count} documents`, value: formatCost(small) },
        { measure: `Cold \`compile\`, ${count * 10} documents`, value: formatCost(large) },
        checkAtMost('Ten times the documents', growth, 11, formatRatio),
      ];
    }),
  );
};
