import { rmSync } from 'node:fs';
import { join } from 'node:path';
import {
  checkAtMost,
  formatMilliseconds,
  formatRatio,
  getPercentile,
  type Figure,
} from './figure.js';
import { generateSpec } from './generate.js';
import { run, runNode, type ProcessCost } from './process.js';
import { withVelite } from './velite.js';
import { editFeature, measureWatchTimes } from './watching.js';
import { BIN, REPOSITORY, withBenchProject } from './workspace.js';

const ROUNDS = 5;

type Steps<K extends string> = Record<K, (round: number) => Promise<ProcessCost>>;

/** The steps are interleaved so that a change in the machine's load affects all of them equally. */
async function measureMedians<K extends string>(
  steps: Steps<K>,
  rounds = ROUNDS,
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

function removeOutputs(root: string): void {
  for (const folder of ['dist', 'src', 'public', '.starspec', 'floor']) {
    rmSync(join(root, folder), { recursive: true, force: true });
  }
}

function floor(root: string): Promise<ProcessCost> {
  removeOutputs(root);
  return runNode([join(REPOSITORY, 'bench', 'floor.js'), root], root);
}

function cold(root: string): Promise<ProcessCost> {
  removeOutputs(root);
  return runNode([BIN, 'compile', '--strict'], root);
}

function formatCost({ milliseconds: time, megabytes }: ProcessCost): string {
  return `${formatMilliseconds(time)}, ${megabytes.toFixed(0)} MB`;
}

function checkRatio(measure: string, time: number, base: number, limit: number): Figure {
  const figure = checkAtMost(measure, time / base, limit, formatRatio);
  return { ...figure, value: `${figure.value} (${formatMilliseconds(time)})` };
}

/**
 * Times whole processes on a generated spec, and compares them with the baseline in floor.js and
 * with Velite in the same run.
 */
export function measureSpeed({ documents }: { documents: number }): Promise<Figure[]> {
  const spec = generateSpec(documents);
  const paths = Object.keys(spec);
  return withVelite(spec, (velite) =>
    withBenchProject(spec, async (root) => {
      const costs = await measureMedians({
        floor: () => floor(root),
        check: () => runNode([BIN, 'check', '--strict'], root),
        velite,
        cold: () => cold(root),
        again: (round) => {
          editFeature(root, paths, round, `edited${round}x`);
          return runNode([BIN, 'compile', '--strict'], root);
        },
      });
      const watch = await measureWatchTimes(root, paths);
      const createNodeStep = (args: string[]) => (): Promise<ProcessCost> =>
        run(process.execPath, args, root);
      const start = await measureMedians(
        { node: createNodeStep(['-e', '0']), help: createNodeStep([BIN, '--help']) },
        21,
      );
      const base = costs.floor.milliseconds;
      return [
        { measure: `Floor, ${documents} documents`, value: formatCost(costs.floor) },
        {
          measure: 'Velite',
          value: `${formatRatio(costs.velite.milliseconds / base)} (${formatCost(costs.velite)})`,
        },
        checkRatio('`check`', costs.check.milliseconds, base, 1),
        checkRatio('Cold `compile`', costs.cold.milliseconds, base, 2.5),
        checkAtMost(
          'Cold `compile` against Velite',
          costs.cold.milliseconds / costs.velite.milliseconds,
          1,
          formatRatio,
        ),
        checkAtMost(
          'Cold `compile`, peak memory',
          costs.cold.megabytes,
          500,
          (size) => `${size.toFixed(0)} MB`,
        ),
        checkRatio('`compile` after one edit', costs.again.milliseconds, base, 1.2),
        checkRatio(
          "`--watch`, to the saved file's page and bundle",
          getPercentile(watch.own, 0.5),
          base,
          0.1,
        ),
        checkRatio('`--watch`, to every aggregate too', getPercentile(watch.all, 0.5), base, 0.1),
        checkRatio(
          '`--help` against `node -e 0`',
          start.help.milliseconds,
          start.node.milliseconds,
          2,
        ),
      ];
    }),
  );
}

/** Times a cold compile of the given number of documents, of a tenth of it and of ten times it. */
export async function measureScale({ documents }: { documents: number }): Promise<Figure[]> {
  const costs: ProcessCost[] = [];
  const figures: Figure[] = [];
  for (const count of [Math.ceil(documents / 10), documents, documents * 10]) {
    const steps = (root: string): Steps<'floor' | 'cold'> => ({
      floor: () => floor(root),
      cold: () => cold(root),
    });
    const cost = await withBenchProject(generateSpec(count), (root) =>
      measureMedians(steps(root), count > documents ? 1 : 3),
    );
    costs.push(cost.cold);
    const share = formatRatio(cost.cold.milliseconds / cost.floor.milliseconds);
    figures.push({
      measure: `Cold \`compile\`, ${count} documents`,
      value: `${formatCost(cost.cold)}, ${share} floor`,
    });
  }
  const growth = (costs[2]?.milliseconds ?? NaN) / (costs[1]?.milliseconds ?? NaN);
  return [...figures, checkAtMost('Ten times the documents', growth, 11, formatRatio)];
}
