import { fileURLToPath } from 'node:url';
import { run } from '../cli.js';

const CHECKOUT = fileURLToPath(new URL('../..', import.meta.url));

/**
 * What the body of an async function returns in plain Node, where `starspec` is the built package,
 * reached through the `exports` of its package.json.
 */
export async function evaluate<T>(body: string): Promise<T> {
  const script = `console.log(JSON.stringify(await (async () => { ${body} })()));`;
  const args = ['--input-type=module', '--eval', script];
  const { status, stdout, stderr } = await run(process.execPath, args, CHECKOUT);
  if (status !== 0) throw new Error(stderr);
  return JSON.parse(stdout);
}
