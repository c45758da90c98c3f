import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { atMost, milliseconds, percentile, times, type Figure } from './figure.js';
import { generateSpec } from './generate.js';
import { node, run, type Cost } from './process.js';
import { withVelite } from './velite.js';
import { editFeature, watchTimes } from './watching.js';
import { BIN, inProject, REPOSITORY } from './workspace.js';

const ROUNDS = 5;

type Steps<K extends string> = Record<K, (round: number) => Promise<Cost>>;

/** The steps take turns, so that a change in the machine's load falls on all alike. */
async function medians<K extends string>(
  steps: Steps<K>,
  rounds = ROUNDS,
): Promise<Record<K, Cost>> {
  const entries = Object.entries<Steps<K>[K]>(steps);
  const costs = entries.map((): Cost[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, [, step]] of entries.entries()) costs[index]?.push(await step(round));
  }
  const median = (index: number, key: keyof Cost): number =>
    percentile(costs[index]?.map((cost) => cost[key]) ?? [], 0.5);
  const results = entries.map(([name], index) => [
    name,
    { milliseconds: median(index, 'milliseconds'), megabytes: median(index, 'megabytes') },
  ]);
  return Object.fromEntries(results) as Record<K, Cost>;
}

function clear(root: string): void {
  for (const folder of ['dist', 'src', 'public', '.starspec', 'floor']) {
    rmSync(join(root, folder), { recursive: true, force: true });
  }
}

function floor(root: string): Promise<Cost> {
  clear(root);
  return node([join(REPOSITORY, 'bench', 'floor.js'), root], root);
}

function cold(root: string): Promise<Cost> {
  clear(root);
  return node([BIN, 'compile', '--strict'], root);
}

function shown({ milliseconds: time, megabytes }: Cost): string {
  return `${milliseconds(time)}, ${megabytes.toFixed(0)} MB`;
}

function ratio(measure: string, time: number, base: number, limit: number): Figure {
  const figure = atMost(measure, time / base, limit, times);
  return { ...figure, value: `${figure.value} (${milliseconds(time)})` };
}

/** Whole processes on a generated spec, against the floor and Velite in the same run. */
export function measureSpeed({ documents }: { documents: number }): Promise<Figure[]> {
  const spec = generateSpec(documents);
  const paths = Object.keys(spec);
  return withVelite(spec, (velite) =>
    inProject(spec, async (root) => {
      const costs = await medians({
        floor: () => floor(root),
        check: () => node([BIN, 'check', '--strict'], root),
        velite,
        cold: () => cold(root),
        again: (round) => {
          editFeature(root, paths, round, `edited${round}x`);
          return node([BIN, 'compile', '--strict'], root);
        },
      });
      const watch = await watchTimes(root, paths);
      const bare = (args: string[]) => (): Promise<Cost> => run(process.execPath, args, root);
      const start = await medians({ node: bare(['-e', '0']), help: bare([BIN, '--help']) }, 21);
      const base = costs.floor.milliseconds;
      return [
        { measure: `Floor, ${documents} documents`, value: shown(costs.floor) },
        {
          measure: 'Velite',
          value: `${times(costs.velite.milliseconds / base)} (${shown(costs.velite)})`,
        },
        ratio('`check`', costs.check.milliseconds, base, 1),
        ratio('Cold `compile`', costs.cold.milliseconds, base, 2.5),
        atMost(
          'Cold `compile` against Velite',
          costs.cold.milliseconds / costs.velite.milliseconds,
          1,
          times,
        ),
        atMost(
          'Cold `compile`, peak memory',
          costs.cold.megabytes,
          500,
          (size) => `${size.toFixed(0)} MB`,
        ),
        ratio('`compile` after one edit', costs.again.milliseconds, base, 1.2),
        ratio(
          "`--watch`, to the saved file's page and bundle",
          percentile(watch.own, 0.5),
          base,
          0.1,
        ),
        ratio('`--watch`, to every aggregate too', percentile(watch.all, 0.5), base, 0.1),
        ratio('`--help` against `node -e 0`', start.help.milliseconds, start.node.milliseconds, 2),
      ];
    }),
  );
}

/** A cold compile of a tenth as many documents and of ten times as many. */
export async function measureScale({ documents }: { documents: number }): Promise<Figure[]> {
  const costs: Cost[] = [];
  const figures: Figure[] = [];
  for (const count of [Math.ceil(documents / 10), documents, documents * 10]) {
    const steps = (root: string): Steps<'floor' | 'cold'> => ({
      floor: () => floor(root),
      cold: () => cold(root),
    });
    const cost = await inProject(generateSpec(count), (root) =>
      medians(steps(root), count > documents ? 1 : 3),
    );
    costs.push(cost.cold);
    const share = times(cost.cold.milliseconds / cost.floor.milliseconds);
    figures.push({
      measure: `Cold \`compile\`, ${count} documents`,
      value: `${shown(cost.cold)}, ${share} floor`,
    });
  }
  const growth = (costs[2]?.milliseconds ?? NaN) / (costs[1]?.milliseconds ?? NaN);
  return [...figures, atMost('Ten times the documents', growth, 11, times)];
}
