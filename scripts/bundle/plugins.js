// The changes that are made to libraries as they are bundled.
import { readFileSync } from 'node:fs';
import { findLibraryFolder } from '../workspace.js';

export const ZOD_LOCALES = 'zod/v4/locales';

/** The file in lib/ that `createLazyLoader` looks for. */
export const getLibraryFile = (name) => `${name.replaceAll('/', '+')}.cjs`;

/** Loads the modules that `isReplaced` accepts from generated code, which may require a file of lib/. */
function replaceImports(name, filter, isReplaced, generate) {
  return {
    name,
    setup(esbuild) {
      esbuild.onResolve({ filter: /./, namespace: name }, ({ path }) => ({ path, external: true }));
      esbuild.onResolve({ filter }, ({ path, importer }) =>
        isReplaced(importer) ? { path, namespace: name } : undefined,
      );
      esbuild.onLoad({ filter: /./, namespace: name }, async ({ path }) => ({
        contents: await generate(path),
      }));
    },
  };
}

/** Our own imports of a lazy library get its one file too, so that it is loaded only once. */
export const shareLazyLibraries = (names) =>
  replaceImports(
    'lazy-library',
    new RegExp(`^(${names.join('|')})$`),
    (importer) => findLibraryFolder(importer) === undefined,
    (name) => `module.exports = require('./${getLibraryFile(name)}');`,
  );

/** The translations are half of zod, and only a plugin that calls one of `z.locales` needs them. */
export const deferZodLocales = replaceImports(
  'zod-locales',
  /\/locales\/index\.js$/,
  (importer) => findLibraryFolder(importer)?.endsWith('zod'),
  async () =>
    Object.keys(await import(ZOD_LOCALES))
      .map(
        (name) =>
          `export const ${name} = () => require('./${getLibraryFile(ZOD_LOCALES)}').${name}();`,
      )
      .join('\n'),
);

/** `yaml` reads these debugging switches from the environment for every token, which is slow. */
export const dropYamlLogging = {
  name: 'drop-yaml-logging',
  setup(esbuild) {
    esbuild.onLoad(
      { filter: /node_modules.yaml.dist.(compose|parse).[\w-]+\.js$/ },
      ({ path }) => ({
        contents: readFileSync(path, 'utf8').replace(/\w+\.env\.LOG_(TOKENS|STREAM)/g, 'false'),
      }),
    );
  },
};
