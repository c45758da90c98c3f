// Bundles the workspace packages into lib/.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import { build } from 'esbuild';
import glob from 'fast-glob';
import { linkPackages, root } from './workspace.js';

linkPackages();

const entries = glob.sync(
  ['packages/cli/src/{cli,api}.ts', 'packages/site/src/starlight.ts', 'packages/**/*.worker.ts'],
  { cwd: root, ignore: ['**/node_modules'] },
);

// These are hundreds of small modules that every command loads, which takes Node a fifth of a
// second. All other third-party packages stay external.
const INLINED = /^(zod$|mdast-util-|micromark-)/;

const externals = {
  name: 'externals',
  setup(esbuild) {
    esbuild.onResolve({ filter: /^[^./]/ }, ({ path, kind, importer }) => {
      const isOurs = kind === 'entry-point' || path.startsWith('@starspec/');
      const inlined = INLINED.test(path) || relative(root, importer).includes('node_modules');
      return isOurs || inlined ? undefined : { external: true };
    });
  },
};

const { outputFiles, metafile } = await build({
  absWorkingDir: root,
  entryPoints: entries.map((entry) => ({ in: entry, out: basename(entry, '.ts') })),
  outdir: 'lib',
  bundle: true,
  splitting: true,
  plugins: [externals],
  metafile: true,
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

const inlined = Object.keys(metafile.inputs).flatMap(
  (path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? [],
);
const licences = [...new Set(inlined)].sort().map((folder) => {
  const file = readdirSync(join(root, folder)).find((name) => /^licen[cs]e/i.test(name));
  const name = folder.replace(/.*node_modules\//, '');
  return `# ${name}\n\n${readFileSync(join(root, folder, file), 'utf8')}`;
});
writeFileSync(join(lib, 'LICENSES.txt'), licences.join('\n'));
