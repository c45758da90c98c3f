import { cpSync, existsSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { run, tempProject } from './cli.js';

export const CHECKOUT = fileURLToPath(new URL('..', import.meta.url));

/**
 * Environment variables that the test runner and its package manager set, which could lead a
 * command back to the checkout.
 */
const INHERITED =
  /^(NODE_PATH|NODE_ENV|INIT_CWD|MODE|DEV|PROD|SSR|BASE_URL|TEST|VITEST\w*|p?npm_(?!config_(registry|cache|userconfig|cafile|\w*proxy)$).*)$/;

/** The environment of a user's shell, with `bin` first on the path. */
export function userEnv(bin = dirname(process.execPath)): Record<string, string | undefined> {
  const path = (process.env.PATH ?? '').split(delimiter).filter((p) => !p.includes('node_modules'));
  const cleared = Object.keys(process.env).filter((name) => INHERITED.test(name));
  return {
    ...process.env,
    ...Object.fromEntries(cleared.map((name) => [name, undefined])),
    PATH: [bin, ...path].join(delimiter),
  };
}

/** Runs a command line that must succeed, and gives its standard output. */
export async function sh(words: string[], cwd: string, env = userEnv()): Promise<string> {
  const [command = '', ...args] = words;
  const { status, stdout, stderr } = await run(command, args, cwd, env);
  if (status !== 0)
    throw new Error(`${words.join(' ')} exited with ${status}.\n${stdout}${stderr}`);
  return stdout;
}

/** A new project outside the checkout, with these packages installed by npm. */
export async function install(packages: string[], env = userEnv()): Promise<string> {
  const root = tempProject({ 'package.json': '{ "private": true, "type": "module" }' });
  await sh(['npm', 'install', '--no-audit', '--no-fund', ...packages], root, env);
  return root;
}

export async function packedTarball(): Promise<string> {
  const folder = tempProject();
  const output = await sh(['npm', 'pack', '--pack-destination', folder], CHECKOUT);
  return join(folder, output.trim().split('\n').at(-1)!);
}

/** A repository that holds the checkout as it is now, edits that are not committed included. */
export async function gitUrl(): Promise<string> {
  const folder = tempProject();
  const listed = await sh(['git', 'ls-files', '-zco', '--exclude-standard'], CHECKOUT);
  for (const path of listed.split('\0').filter((p) => p && existsSync(join(CHECKOUT, p)))) {
    cpSync(join(CHECKOUT, path), join(folder, path));
  }
  const settings = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgsign=false'];
  const git = ['git', ...settings.flatMap((setting) => ['-c', setting])];
  for (const args of [['init'], ['add', '.'], ['commit', '--no-verify', '-m', 'Snapshot']]) {
    await sh([...git, ...args], folder);
  }
  return `git+${pathToFileURL(folder).href}`;
}
