// Bundles the workspace packages into lib/. Third-party packages stay external.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import glob from 'fast-glob';

const root = fileURLToPath(new URL('..', import.meta.url));
const entries = glob.sync(
  ['packages/cli/src/{cli,api}.ts', 'packages/site/src/starlight.ts', 'packages/**/*.worker.ts'],
  { cwd: root, ignore: ['**/node_modules'] },
);

const { outputFiles } = await build({
  absWorkingDir: root,
  entryPoints: entries.map((entry) => ({ in: entry, out: basename(entry, '.ts') })),
  outdir: 'lib',
  bundle: true,
  splitting: true,
  packages: 'external',
  format: 'esm',
  platform: 'node',
  target: 'node20.19',
  write: false,
  logLevel: 'warning',
});

// A file that is up to date is left alone, since a test may be running it.
const lib = join(root, 'lib');
mkdirSync(lib, { recursive: true });
for (const { path, contents } of outputFiles) {
  if (!existsSync(path) || !readFileSync(path).equals(contents)) writeFileSync(path, contents);
}

// Chunks are named by content, so those of earlier builds would pile up.
const current = new Set(outputFiles.map(({ path }) => basename(path)));
for (const name of readdirSync(lib)) {
  if (name.endsWith('.js') && !current.has(name)) rmSync(join(lib, name));
}
