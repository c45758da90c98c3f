import { runCold, runFloor } from './cold-runs.js';
import {
  checkAtMost,
  checkRatio,
  formatMegabytes,
  formatRatio,
  type BenchSection,
} from './figure.js';
import { generateSpec } from './generate.js';
import { run, runNode } from './process.js';
import { formatCost, measureMedians } from './rounds.js';
import { withVelite } from './velite.js';
import { editFeature, measureWatch } from './watching.js';
import { BIN, withBenchProject } from './workspace.js';

const START_ROUNDS = 21;

/**
 * Times whole processes on a generated spec, and compares them with the baseline in floor.js and
 * with Velite in the same run.
 */
export const measureSpeed: BenchSection = ({ documents, rounds }) => {
  const spec = generateSpec(documents);
  const paths = Object.keys(spec);
  return withVelite(spec, (buildWithVelite) =>
    withBenchProject(spec, async (root) => {
      const { floor, check, velite, cold, edited, watch } = await measureMedians(
        {
          floor: () => runFloor(root),
          check: () => runCold('check', root, paths.length),
          velite: buildWithVelite,
          cold: () => runCold('compile', root, paths.length),
          edited: async (round) => {
            const assertWritten = editFeature(root, paths, round, `edited${round}x`);
            const cost = await runNode([BIN, 'compile', '--strict'], root);
            assertWritten();
            return cost;
          },
          watch: async (round) => ({
            milliseconds: await measureWatch(root, paths, round),
            megabytes: NaN,
          }),
        },
        rounds,
      );
      const { node, help } = await measureMedians(
        {
          node: () => run(process.execPath, ['-e', '0'], root),
          help: () => run(process.execPath, [BIN, '--help'], root),
        },
        START_ROUNDS,
      );
      const base = floor.milliseconds;
      return [
        { measure: `Floor, ${paths.length} documents`, value: formatCost(floor) },
        {
          measure: 'Velite',
          value: `${formatRatio(velite.milliseconds / base)} (${formatCost(velite)})`,
        },
        checkRatio('Cold `compile`', cold.milliseconds, base, 3),
        checkRatio('Cold `compile` against Velite', cold.milliseconds, velite.milliseconds, 0.6),
        checkAtMost('Cold `compile`, peak memory', cold.megabytes, 500, formatMegabytes),
        checkRatio('`check` with no cache', check.milliseconds, base, 1.2),
        checkRatio('`compile` after one edit', edited.milliseconds, base, 1),
        checkRatio('`--watch`, to every output', watch.milliseconds, base, 0.15),
        checkRatio('`--help` against `node -e 0`', help.milliseconds, node.milliseconds, 2),
      ];
    }),
  );
};
