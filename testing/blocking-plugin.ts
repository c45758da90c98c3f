import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { writeFiles } from './cli.js';

/**
 * A config whose rule blocks the thread that compiles for as long as the file `.hold` exists, and
 * creates `.held` to say so. It ends that thread if `.exit` or `.throw` exists.
 */
export const BLOCKING_CONFIG = `import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
console.log('The config logs.');
process.stdout.write('The config writes.\\n');
function check(spec) {
  const at = (name) => join(spec.config.root, name);
  if (existsSync(at('.exit'))) process.exit(0);
  if (existsSync(at('.throw'))) setTimeout(() => { throw new Error('A stray timer.'); });
  if (existsSync(at('.hold'))) writeFileSync(at('.held'), '');
  while (existsSync(at('.hold'))) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
}
export default { sidebar: { starspec: false }, plugins: [{ rules: [{ id: 'block', check }] }] };
`;

/** Saves the files and waits until their compile is blocked. The returned function releases it. */
export async function saveAndBlock(root: string, files: Record<string, string>) {
  rmSync(join(root, '.held'), { force: true });
  writeFiles(root, { '.hold': '', ...files });
  await expect.poll(() => existsSync(join(root, '.held')), { timeout: 60_000 }).toBe(true);
  return () => rmSync(join(root, '.hold'));
}
