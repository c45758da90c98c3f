import { spawn } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { BIN } from './workspace.js';

const SAVES = 15;
const TIMEOUT_MS = 120_000;

/** Rewords a requirement of the nth feature, and returns the outputs that must then hold `word`. */
export function editFeature(
  root: string,
  paths: readonly string[],
  index: number,
  word: string,
): { own: string[]; last: string } {
  const features = paths.filter((path) => path.includes('/features/'));
  const path = features[(index * 37) % features.length] ?? '';
  const text = readFileSync(join(root, path), 'utf8');
  writeFileSync(join(root, path), text.replace(' only when ', ` ${word} only when `));
  const id = /([^/]+)\.feature\.mdoc$/.exec(path)?.[1];
  return {
    own: [`src/content/docs/features/${id}.mdx`, `dist/bundles/feature/${id}.toon`],
    last: 'dist/bundles/aggregate/requirements.toon',
  };
}

async function waitUntil(condition: () => boolean): Promise<void> {
  const started = performance.now();
  while (!condition()) {
    if (performance.now() - started > TIMEOUT_MS) throw new Error('The watch did not answer.');
    await setTimeout(4);
  }
}

/**
 * Measures two times for each save under `--watch`: until the saved file's page and bundle are
 * written, and until the whole rebuild ends.
 */
export async function measureWatchTimes(
  root: string,
  paths: readonly string[],
): Promise<{ own: number[]; all: number[] }> {
  const child = spawn(process.execPath, [BIN, 'compile', '--watch'], {
    cwd: root,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  let rounds = 0;
  child.stdout.on('data', (text) => (rounds += String(text).split(' documents, ').length - 1));
  const times = { own: [] as number[], all: [] as number[] };
  try {
    await waitUntil(() => rounds > 0);
    for (let save = 0; save < SAVES; save++) {
      await setTimeout(600);
      const [word, before, started] = [`watched${save}x`, rounds, performance.now()];
      const { own, last } = editFeature(root, paths, save, word);
      const containsWord = (path: string): boolean =>
        readFileSync(join(root, path), 'utf8').includes(word);
      await waitUntil(() => own.every(containsWord));
      times.own.push(performance.now() - started);
      await waitUntil(() => rounds > before && containsWord(last));
      times.all.push(performance.now() - started);
    }
  } finally {
    await new Promise((resolve) => child.on('close', resolve).kill());
  }
  return times;
}
