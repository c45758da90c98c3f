// Bundles the workspace packages into lib/. Third-party packages stay external.
import { readdirSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import glob from 'fast-glob';

const root = fileURLToPath(new URL('..', import.meta.url));
const entries = glob.sync(
  ['packages/cli/src/{cli,api}.ts', 'packages/site/src/starlight.ts', 'packages/**/*.worker.ts'],
  { cwd: root, ignore: ['**/node_modules'] },
);

const { metafile } = await build({
  absWorkingDir: root,
  entryPoints: entries.map((entry) => ({ in: entry, out: basename(entry, '.ts') })),
  outdir: 'lib',
  bundle: true,
  splitting: true,
  packages: 'external',
  format: 'esm',
  platform: 'node',
  target: 'node20.19',
  metafile: true,
  logLevel: 'warning',
});

// Chunks are named by content, so those of earlier builds would pile up.
for (const name of readdirSync(join(root, 'lib'))) {
  if (name.endsWith('.js') && !(`lib/${name}` in metafile.outputs)) rmSync(join(root, 'lib', name));
}
