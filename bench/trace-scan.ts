import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { listSourceFiles, scan } from '@starspec/trace';
import {
  checkAtMost,
  formatMegabytes,
  formatMilliseconds,
  formatRatio,
  getPercentile,
  type Figure,
} from './figure.js';
import { CODE_FILES, generateCode } from './generate-code.js';
import { runNode } from './process.js';
import { BIN, withBenchProject } from './workspace.js';

const ROUNDS = 7;

async function measureTime(work: () => unknown): Promise<number> {
  const started = performance.now();
  await work();
  return performance.now() - started;
}

/** Times the whole gate, which also parses the marked tests and matches a result for every test. */
async function measureGate(
  root: string,
  reports: Record<string, string>,
  readTime: number,
): Promise<Figure[]> {
  const figures: Figure[] = [];
  for (const [runner, text] of Object.entries(reports)) {
    const report = join(root, `${runner}.log`);
    writeFileSync(report, text);
    // The gate exits with 0 only if every requirement is passing.
    const { milliseconds, megabytes } = await runNode(
      [BIN, 'trace', '--gate', '--report', report],
      root,
    );
    const ratio = formatRatio(milliseconds / readTime);
    figures.push({
      measure: `The whole gate, with a report of every test from ${runner}`,
      value: `${formatMilliseconds(milliseconds)}, ${ratio} the read, ${formatMegabytes(megabytes)}`,
    });
  }
  return figures;
}

/** Times the walk and the search for markers against reading the same files by their known paths. */
export function measureTraceScan(): Promise<Figure[]> {
  const { files, markers, spec, reports } = generateCode();
  const paths = Object.keys(files);
  const gitignore = 'node_modules/\n/dist/\ncoverage/\n*.log\n*.tmp\n.env*\n!.env.example\n';
  return withBenchProject({ ...files, ...spec, '.gitignore': gitignore }, async (root) => {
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
      { measure: `Read ${CODE_FILES} source files`, value: formatMilliseconds(readTime) },
      {
        measure: `List and scan them, for ${markers} markers`,
        value: formatMilliseconds(scanTime),
      },
      checkAtMost('Scan against read', scanTime / readTime, 3, formatRatio),
      ...(await measureGate(root, reports, readTime)),
    ];
  });
}
