// Bundles the code. Every library is included, except those that the root installs for its users.
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build } from 'esbuild';
import glob from 'fast-glob';
import { installedPackages, root } from '../workspace.js';
import {
  deferZodLocales,
  dropYamlLogging,
  getLibraryFile,
  shareLazyLibraries,
  ZOD_LOCALES,
} from './plugins.js';

// Nothing is minified, so that profiles and stack traces name the functions.
const OPTIONS = {
  absWorkingDir: root,
  outdir: 'lib',
  bundle: true,
  // Zod is installed for its types, and bundled all the same, since its hundred files take twice as
  // long to load.
  external: installedPackages.filter((name) => name !== 'zod'),
  platform: 'node',
  target: 'node20.19',
  // V8 checks each literal that has a `\p{…}` as it loads a file, which is slow. With this they
  // become calls of `new RegExp`, and only those that run cost anything.
  supported: { 'regexp-unicode-property-escapes': false },
  // Some `main` files are UMD modules, whose imports a bundler cannot follow.
  mainFields: ['module', 'main'],
  metafile: true,
  write: false,
  logLevel: 'warning',
};

/** The CommonJS libraries in a chunk require Node's own modules. */
const DEFINE_REQUIRE = `import { createRequire as createChunkRequire } from 'node:module';
const require = createChunkRequire(import.meta.url);`;

const findFiles = (patterns) =>
  glob.sync(patterns, { cwd: root, ignore: ['**/node_modules', '**/*.test.ts'] }).sort();

function findLazyLibraries() {
  return findFiles('packages/*/src/**/libraries.ts').flatMap((path) => {
    const text = readFileSync(join(root, path), 'utf8');
    return [...text.matchAll(/createLazyLoader<[^;']*>\(\s*'([^']+)'/g)].map(([, name]) => name);
  });
}

/** A library that is loaded synchronously becomes one CommonJS file. */
function bundleLazyLibrary(name) {
  return build({
    ...OPTIONS,
    stdin: { contents: `module.exports = require('${name}');`, resolveDir: root },
    outdir: undefined,
    outfile: join('lib', getLibraryFile(name)),
    format: 'cjs',
    plugins: [dropYamlLogging],
  });
}

/** Returns the contents of each file by its name, and the paths of all that went into them. */
export async function bundleCode() {
  const libraries = findLazyLibraries();
  const entries = findFiles([
    'packages/cli/src/{cli,api}.ts',
    'packages/site/src/starlight.ts',
    'packages/**/*.worker.ts',
  ]);
  const results = await Promise.all([
    build({
      ...OPTIONS,
      entryPoints: entries.map((entry) => ({ in: entry, out: basename(entry, '.ts') })),
      format: 'esm',
      splitting: true,
      banner: { js: DEFINE_REQUIRE },
      plugins: [shareLazyLibraries(libraries), deferZodLocales],
    }),
    ...[...libraries, ZOD_LOCALES].map(bundleLazyLibrary),
  ]);
  return {
    files: results
      .flatMap(({ outputFiles }) => outputFiles)
      .map(({ path, contents }) => [basename(path), contents]),
    inputs: results
      .flatMap(({ metafile }) => Object.values(metafile.outputs))
      .flatMap(({ inputs }) => Object.keys(inputs))
      .map((path) => join(root, path)),
  };
}
