import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { listSourceFiles, scan } from '@starspec/trace';
import {
  checkAtMost,
  formatMilliseconds,
  formatRatio,
  getPercentile,
  type Figure,
} from './figure.js';
import { withBenchProject } from './workspace.js';

const FILES = 20_000;
const ROUNDS = 7;
/** The number of pairs of a source file and its test for each pair that has markers. */
const MARKED_EVERY = 10;

function repeatBlock(block: (index: number) => string): string {
  return Array.from({ length: 30 }, (_, index) => block(index)).join('\n');
}

/** Generates a monorepo of source files and their tests, about 4 KB each. */
function generateCode(): { files: Record<string, string>; markers: number } {
  const files: Record<string, string> = {};
  let markers = 0;
  for (let pair = 0; pair < FILES / 2; pair++) {
    const mark = (index: number): string => {
      if (pair % MARKED_EVERY !== 0 || index % 10 !== 0) return `// Step ${index} of the order.`;
      markers++;
      return `// @spec feature/order-${pair}#step-${index}`;
    };
    const path = `packages/part-${pair % 40}/src/area-${pair % 1000}/order-${pair}`;
    files[`${path}.ts`] = repeatBlock(
      (index) =>
        `${mark(index)}\nexport function step${index}(order: Order): number {\n` +
        `  return order.lines.length * ${pair} + order.fee;\n}\n`,
    );
    files[`${path}.test.ts`] = repeatBlock(
      (index) =>
        `${mark(index)}\nit('totals step ${index} of an order', () => {\n` +
        `  expect(step${index}(sampleOrder)).toBe(${pair + index});\n});\n`,
    );
  }
  return { files, markers };
}

async function measureTime(work: () => unknown): Promise<number> {
  const started = performance.now();
  await work();
  return performance.now() - started;
}

/** Times the walk and the search for markers against reading the same files by their known paths. */
export function measureTraceScan(): Promise<Figure[]> {
  const { files, markers } = generateCode();
  const paths = Object.keys(files);
  const gitignore = 'node_modules/\n/dist/\ncoverage/\n*.log\n*.tmp\n.env*\n!.env.example\n';
  return withBenchProject({ ...files, '.gitignore': gitignore }, async (root) => {
    const config = { root, outDir: 'dist/bundles', docsDir: 'src/content/docs', trace: {} };
    const read = (): void => paths.forEach((path) => readFileSync(join(root, path), 'utf8'));
    const search = async (): Promise<void> => {
      const found = await scan(listSourceFiles(config) ?? [], config, new Set(['feature']));
      if (found.markers.length === markers) return;
      throw new Error(`The scan found ${found.markers.length} of ${markers} markers.`);
    };
    const [reads, scans]: [number[], number[]] = [[], []];
    for (let round = 0; round < ROUNDS; round++) {
      reads.push(await measureTime(read));
      scans.push(await measureTime(search));
    }
    const [readTime, scanTime] = [getPercentile(reads, 0.5), getPercentile(scans, 0.5)];
    return [
      { measure: `Read ${FILES} source files`, value: formatMilliseconds(readTime) },
      {
        measure: `List and scan them, for ${markers} markers`,
        value: formatMilliseconds(scanTime),
      },
      checkAtMost('Scan against read', scanTime / readTime, 3, formatRatio),
    ];
  });
}
