import { runCold } from './cold-runs.js';
import { checkRatio, type BenchSection } from './figure.js';
import { generateMarkdown } from './generate-markdown.js';
import { RELEASE } from './release.js';
import { formatCost, measureMedians } from './rounds.js';
import { withBenchProject } from './workspace.js';

const FILES = 600;

/** Times `check` on plain Markdown files, with no cache, against the release. */
export const measureMarkdown: BenchSection = async ({ rounds, getReleaseBin }) => {
  const releaseBin = await getReleaseBin();
  return withBenchProject(generateMarkdown(FILES), async (root) => {
    const { release, current } = await measureMedians(
      {
        release: () => runCold('check', root, FILES, releaseBin),
        current: () => runCold('check', root, FILES),
      },
      rounds,
    );
    return [
      { measure: `\`check\` of ${FILES} files by ${RELEASE}`, value: formatCost(release) },
      checkRatio(`\`check\` against ${RELEASE}`, current.milliseconds, release.milliseconds, 0.25),
    ];
  });
};
