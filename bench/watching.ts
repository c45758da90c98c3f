import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout } from 'node:timers/promises';
import { getPercentile } from './figure.js';
import { BIN } from './workspace.js';

const SAVES = 5;
const BETWEEN_SAVES_MS = 600;
const TIMEOUT_MS = 300_000;

/**
 * Rewords a requirement of the nth feature. The returned function throws unless the feature's page,
 * its bundle and the aggregate of requirements have the new wording.
 */
export function editFeature(
  root: string,
  paths: readonly string[],
  index: number,
  word: string,
): () => void {
  const features = paths.filter((path) => path.includes('/features/'));
  const path = features[(index * 37) % features.length] ?? '';
  const text = readFileSync(join(root, path), 'utf8');
  writeFileSync(join(root, path), text.replace(' only when ', ` ${word} only when `));
  const id = basename(path, '.feature.mdoc');
  const outputs = [
    `src/content/docs/features/${id}.mdx`,
    `dist/bundles/feature/${id}.toon`,
    'dist/bundles/aggregate/requirements.toon',
  ];
  return () => {
    const stale = outputs.find((file) => !readFileSync(join(root, file), 'utf8').includes(word));
    if (stale) throw new Error(`The compile was reported before ${stale} had the edit.`);
  };
}

/**
 * Starts `compile --watch` and returns the median time from a save to the line that reports its
 * compile, which is printed when every output is written.
 */
export async function measureWatch(
  root: string,
  paths: readonly string[],
  round: number,
): Promise<number> {
  const child = spawn(process.execPath, [BIN, 'compile', '--watch'], {
    cwd: root,
    stdio: ['ignore', 'pipe', 'ignore'],
    timeout: TIMEOUT_MS,
  });
  const closed = once(child, 'close');
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  const waitForReport = async (): Promise<void> => {
    const { value } = await lines.next();
    if (value !== `${paths.length} documents, 0 errors, 0 warnings`)
      throw new Error(`The watch did not report a clean compile: ${value ?? 'it ended'}.`);
  };
  const times: number[] = [];
  try {
    await waitForReport();
    for (let save = round * SAVES; times.length < SAVES; save++) {
      await setTimeout(BETWEEN_SAVES_MS);
      const started = performance.now();
      const assertWritten = editFeature(root, paths, save, `watched${save}x`);
      await waitForReport();
      times.push(performance.now() - started);
      assertWritten();
    }
  } finally {
    child.kill();
    await closed;
  }
  return getPercentile(times, 0.5);
}
