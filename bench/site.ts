import { execFileSync } from 'node:child_process';
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import glob from 'fast-glob';
import {
  checkAtMost,
  formatRatio,
  getPercentile,
  type BenchSection,
  type Figure,
} from './figure.js';
import { generateSpec } from './generate.js';
import { BIN, withBenchProject } from './workspace.js';

/**
 * The smaller spec is still large enough that each page holds only its own branch of the sidebar.
 */
const BASELINE = 600;

const REPORT_USAGE = `process.on('exit', () => console.log(JSON.stringify(process.resourceUsage())))`;

const formatKilobytes = (bytes: number): string => `${(bytes / 1e3).toFixed(1)} kB`;

function build(root: string, documents: number): { page: number; figures: Figure[] } {
  const started = performance.now();
  const args = ['--import', `data:text/javascript,${REPORT_USAGE}`, BIN, 'build'];
  const output = execFileSync(process.execPath, args, { cwd: root, encoding: 'utf8' });
  const seconds = (performance.now() - started) / 1000;
  const usage = JSON.parse(output.trim().split('\n').at(-1) ?? '') as NodeJS.ResourceUsage;

  const findFiles = (pattern: string): string[] =>
    glob.sync(pattern, { cwd: join(root, 'dist', 'site'), absolute: true });
  const features = findFiles('features/*/index.html').map((file) => readFileSync(file));
  const page = getPercentile(
    features.map(({ length }) => length),
    0.5,
  );
  const zipped = getPercentile(
    features.map((html) => gzipSync(html).length),
    0.5,
  );
  const getSizes = (pattern: string): number[] =>
    findFiles(pattern).map((file) => statSync(file).size);
  const values = {
    pages: String(findFiles('**/index.html').length),
    'build, wall time': `${seconds.toFixed(0)} s`,
    'build, CPU time of the main process': `${((usage.userCPUTime + usage.systemCPUTime) / 1e6).toFixed(0)} s`,
    'peak memory': `${(usage.maxRSS / 1e3).toFixed(0)} MB`,
    'dist/site': `${(getSizes('**').reduce((sum, size) => sum + size, 0) / 1e6).toFixed(0)} MB`,
    "a feature's page, median": `${formatKilobytes(page)}, ${formatKilobytes(zipped)} gzipped`,
    'the largest page': formatKilobytes(Math.max(...getSizes('**/index.html'))),
  };
  const figures = Object.entries(values).map(([name, value]) => ({
    measure: `${documents} documents: ${name}`,
    value,
  }));
  return { page, figures };
}

export const measureSite: BenchSection = async ({ documents }) => {
  const measure = (count: number): Promise<ReturnType<typeof build>> =>
    withBenchProject(generateSpec(count), async (root) => build(root, count));
  const large = await measure(documents);
  const small = await measure(BASELINE);
  const growth = `A feature's page at ${documents} documents, against ${BASELINE}`;
  return [
    ...small.figures,
    ...large.figures,
    checkAtMost(growth, large.page / small.page, 1.05, formatRatio),
  ];
};
