import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { checkRatio, type BenchSection, type Figure } from './figure.js';
import { runNode } from './process.js';
import { RELEASE } from './release.js';
import { formatCost, measureMedians } from './rounds.js';
import { BIN, REPOSITORY, withBenchProject } from './workspace.js';

const EXAMPLE = ['content', 'examples', 'starspec.config.js', 'starspec.lock'];
const COMMANDS = [['check'], ['context', 'feature/cancel-booking']];

/** These runs are short, so their times vary more and they need more rounds. */
const ROUNDS_FACTOR = 3;

function withCompiledExample<T>(bin: string, work: (root: string) => Promise<T>): Promise<T> {
  return withBenchProject({ 'package.json': '{ "type": "module" }' }, async (root) => {
    for (const path of EXAMPLE)
      cpSync(join(REPOSITORY, path), join(root, path), { recursive: true });
    await runNode([bin, 'compile'], root);
    return work(root);
  });
}

/** Times commands on the example against the release. Each version has compiled its own copy. */
export const measureExample: BenchSection = async ({ rounds, getReleaseBin }) => {
  const releaseBin = await getReleaseBin();
  return withCompiledExample(releaseBin, (releaseRoot) =>
    withCompiledExample(BIN, async (root) => {
      const figures: Figure[] = [];
      for (const args of COMMANDS) {
        const { release, current } = await measureMedians(
          {
            release: () => runNode([releaseBin, ...args], releaseRoot),
            current: () => runNode([BIN, ...args], root),
          },
          rounds * ROUNDS_FACTOR,
        );
        const name = `\`${args[0]}\``;
        figures.push(
          { measure: `${name} by ${RELEASE}`, value: formatCost(release) },
          checkRatio(`${name} against ${RELEASE}`, current.milliseconds, release.milliseconds, 0.4),
        );
      }
      return figures;
    }),
  );
};
