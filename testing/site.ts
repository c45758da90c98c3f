import { cpSync, existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import glob from 'fast-glob';
import { inject } from 'vitest';
import { run, starspec, tempProject, writeFiles, type Files } from './cli.js';
import { hideGuides } from './hidden-guides.js';
import { serveFolder, type StaticServer } from './static-server.js';

const REPOSITORY = fileURLToPath(new URL('..', import.meta.url));

/** Unsets what vitest adds to the environment, which changes how Astro and Vite behave. */
export const OUTSIDE_VITEST: NodeJS.ProcessEnv = Object.fromEntries(
  ['VITEST', 'TEST', 'NODE_ENV', 'BASE_URL', 'MODE', 'DEV', 'PROD', 'SSR'].map((name) => [
    name,
    undefined,
  ]),
);

export interface Site {
  /** The project's folder. */
  root: string;
  /** The built files. */
  dir: string;
  base: string;
  /** The path of every page, without the base: `/`, `/features/book-shelf`. */
  pages: string[];
  /** The whole URL of a path such as `/features/book-shelf`. */
  url(path: string): string;
}

const servers: StaticServer[] = [];

export async function closeSites(): Promise<void> {
  await Promise.all(servers.splice(0).map((server) => server.close()));
}

/** Serves a built site until the test file ends. */
export async function serveSite(root: string, base = '', folder = 'dist/site'): Promise<Site> {
  const dir = join(root, folder);
  const server = await serveFolder(dir, base);
  servers.push(server);
  const pages = glob
    .sync('**/index.html', { cwd: dir, ignore: ['assets'] })
    .map((file) => `/${file.replace(/\/?index\.html$/, '')}`)
    .sort();
  return { root, dir, base, pages, url: (path) => server.origin + base + path };
}

export async function runBuild(root: string, args: string[] = [], expected = 0): Promise<void> {
  const { status, stdout, stderr } = await starspec(['build', '--root', root, ...args], REPOSITORY);
  // A spec with errors and a failed build have the same status.
  if (status !== expected || !/^Built \d+ pages? /m.test(stdout))
    throw new Error(`starspec build exited with ${status}.\n${stdout}${stderr}`);
}

/** Builds and serves a project of a test's own. A build takes 10 s or more, so share one. */
export async function buildSite(
  files: Files,
  { base = '', args = [] as string[], status = 0 } = {},
) {
  const root = tempProject(files);
  await runBuild(root, args, status);
  return serveSite(root, base);
}

/** Copies the example product's sources and config into a folder. */
export function copyExample(root: string): void {
  for (const path of ['content', 'specs', 'examples', 'starspec.config.js', 'starspec.lock']) {
    const from = join(REPOSITORY, path);
    if (existsSync(from)) cpSync(from, join(root, path), { recursive: true });
  }
}

/** Runs the example product's own tests, so that its requirements have results to show. */
async function addTestReport(root: string): Promise<void> {
  const vitest = join(REPOSITORY, 'node_modules', 'vitest', 'vitest.mjs');
  const args = [vitest, 'run', '--config', 'examples/kilnbook/vitest.config.ts'];
  const { status, stdout, stderr } = await run(process.execPath, args, REPOSITORY);
  if (status !== 0) throw new Error(`The example's tests failed.\n${stdout}${stderr}`);
  cpSync(join(REPOSITORY, 'dist', 'reports'), join(root, 'dist', 'reports'), { recursive: true });
}

/** Test files run in several processes. The first to ask builds, and the others wait for it. */
async function buildOnce(root: string): Promise<void> {
  const outcome = `${root}.outcome`;
  if (mkdirSync(root, { recursive: true }) && !existsSync(outcome)) {
    copyExample(root);
    // The build under a base, in untrusted-text.e2e.ts, has every guide and follows their links.
    if (!process.env.STARSPEC_ALL_PAGES) writeFiles(root, hideGuides(['adding-a-tag.mdoc']));
    const built = addTestReport(root).then(() => runBuild(root));
    writeFileSync(`${outcome}.tmp`, await built.then(() => '', String));
    renameSync(`${outcome}.tmp`, outcome);
  }
  while (!existsSync(outcome)) await sleep(200);
  const failure = readFileSync(outcome, 'utf8');
  if (failure) throw new Error(failure);
}

/**
 * The example product's site, built once for the whole run from a copy of its sources.
 * `STARSPEC_SITE=.` skips that, and uses what `starspec build` last made in that project.
 */
export async function exampleSite(): Promise<Site> {
  if (process.env.STARSPEC_SITE) return serveSite(process.env.STARSPEC_SITE);
  const root = join(inject('runFolder'), 'example');
  await buildOnce(root);
  return serveSite(root);
}
