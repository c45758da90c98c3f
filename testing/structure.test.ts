import { readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join, posix } from 'node:path';
import { ESLint } from 'eslint';
import glob from 'fast-glob';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { LAYERS, SUBJECTS } from '../scripts/eslint-layers.js';
import { entryPoints, packages, root } from '../scripts/workspace.js';

const read = (path: string) => readFileSync(join(root, path), 'utf8');
const listSources = (folder: string) =>
  glob.sync(`packages/${folder}/{src,app}/**/*.{ts,astro,css}`, {
    cwd: root,
    ignore: ['**/*.{test,e2e}.ts'],
  });

/** Static and dynamic imports, and the libraries that are loaded on first use. */
function listImports(path: string): string[] {
  const pattern =
    /(?:^(?:@?import|export|\})[^'\n]*?(?:from )?|\bimport\(|createLazyLoader<.*>\()'([^'\s]+)'(?=[;)])/gm;
  return [...read(path).matchAll(pattern)]
    .filter(([line]) => !/^export (?!.* from )/.test(line))
    .map(([, specifier]) => specifier!);
}

describe('the packages', () => {
  test('have at most 16 entry points in all', () => {
    expect(entryPoints.size).toBeLessThanOrEqual(16);
  });

  test.each(packages)(
    '$folder declares the dependencies that it imports',
    ({ folder, manifest }) => {
      const declared = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });
      const imported = listSources(folder)
        .flatMap(listImports)
        .filter((name) => !/^\.|:/.test(name) && !isBuiltin(name))
        .map((name) => /^(@[^/]+\/)?[^/]+/.exec(name)![0]);
      expect(imported.length).toBeGreaterThan(0);
      const missing = imported.filter(
        (name) => !declared.includes(name) && !declared.includes(`@types/${name}`),
      );
      expect([...new Set(missing)]).toEqual([]);
      // A library that is found by its path, such as a font, is named in the source all the same.
      const text = listSources(folder).map(read).join();
      expect(declared.filter((name) => !text.includes(name.replace('@types/', '')))).toEqual([]);
    },
  );

  const listRanges = (...tables: (object | undefined)[]) =>
    [
      ...new Set(
        tables.flatMap((table) => Object.entries(table ?? {}).map((each) => each.join(' '))),
      ),
    ]
      .filter((range) => !range.startsWith('@starspec/'))
      .sort();
  const top = JSON.parse(read('package.json'));

  test('have the same libraries as the root, which either installs or bundles each', () => {
    const own = listRanges(...packages.map(({ manifest }) => manifest.dependencies));
    const installed = listRanges(top.dependencies);
    const bundled = listRanges(top.devDependencies).filter((range) => own.includes(range));
    expect([...installed, ...bundled].sort()).toEqual(own);
  });

  test('leave the tools of tests and linters to a package that npm does not see', () => {
    const tools = Object.keys(JSON.parse(read('tools/package.json')).devDependencies);
    expect(tools.filter((name) => name in top.devDependencies)).toEqual([]);
    expect(parse(read('pnpm-workspace.yaml')).publicHoistPattern).toEqual(tools);
  });

  test('have the same peers as the root', () => {
    const own = listRanges(...packages.map(({ manifest }) => manifest.peerDependencies));
    expect(listRanges(top.peerDependencies)).toEqual(own);
  });
});

test('no folder is in an import cycle', () => {
  const edges = new Map<string, Set<string>>();
  for (const path of listSources('*').filter((each) => each.includes('/src/'))) {
    const from = posix.dirname(path);
    for (const specifier of listImports(path).filter((each) => each.startsWith('.'))) {
      const to = posix.dirname(posix.join(from, specifier));
      // The core names the builders of `render/` as types, and the lint rule allows nothing more.
      if (to === from || (from.endsWith('/core') && to.endsWith('/render'))) continue;
      edges.set(from, (edges.get(from) ?? new Set()).add(to));
    }
  }
  expect(edges.size).toBeGreaterThan(30);
  const inCycle = [...edges].filter(([start, targets]) => {
    const reached = new Set(targets);
    for (const folder of reached) for (const next of edges.get(folder) ?? []) reached.add(next);
    return reached.has(start);
  });
  expect(inCycle.map(([folder]) => folder)).toEqual([]);
});

describe('the lint rule for layers', () => {
  const eslint = new ESLint({ cwd: root });

  test.each([
    ['compiler/src/core', "import '../graph/link.js';", 'may not import'],
    ['compiler/src/core', "import '../render/elements.js';", 'may not import'],
    ['compiler/src/core', "export type { Row } from '../render/bundle-builder.js';", undefined],
    ['compiler/src/render', "await import('../processors/flows/index.js');", 'may not import'],
    ['compiler/src/passes', "import '../processors/flows/flow.js';", 'flows/index.js'],
    ['compiler/src/passes', "import '../processors/flows/index.js';", undefined],
    ['compiler/src/processors/domains', "import '../flows/index.js';", 'may not import'],
    ['compiler/src/processors/risks', "import '../flows/index.js';", 'its place'],
    ['compiler/src/core', "import '@starspec/trace';", 'no other package'],
    ['mcp/src', "import '@starspec/trace';", 'Only the CLI'],
    ['mcp/src', "import '@starspec/compiler/core/spec.js';", '"exports"'],
    ['mcp/src', "import '../../compiler/src/index.js';", 'entry points'],
  ])('in %s, %s', async (folder, code, expected) => {
    const [result] = await eslint.lintText(code, { filePath: `packages/${folder}/sample.ts` });
    const messages = result!.messages.map(({ message }) => message);
    expect(messages).toEqual(expected ? [expect.stringContaining(expected)] : []);
  });
});

describe('docs/architecture.md', () => {
  const text = read('docs/architecture.md');
  const listFolders = (folder: string) =>
    glob.sync('*', { cwd: join(root, folder), onlyDirectories: true }).sort();

  test("shows the compiler's folders in the order that lint enforces", () => {
    const shown = [...text.matchAll(/^ {4}(\w+)\/ /gm)].map(([, name]) => name);
    expect(shown).toEqual(LAYERS.filter((layer) => layer !== '.'));
    expect(shown.toSorted()).toEqual(listFolders('packages/compiler/src'));
  });

  test('shows every subject, in that order too', () => {
    const shown = [...text.matchAll(/^\| `(\w+)\/` /gm)].map(([, name]) => name);
    expect(shown).toEqual(SUBJECTS);
    expect(shown.toSorted()).toEqual(listFolders('packages/compiler/src/processors'));
  });

  test('names only source files that exist, and so does CONTRIBUTING.md', () => {
    const named = [...(text + read('CONTRIBUTING.md')).matchAll(/`([\w-]+\/[\w/-]+\.ts)`/g)].map(
      ([, path]) => path,
    );
    const sources = listSources('compiler');
    expect(named.length).toBeGreaterThan(10);
    expect(named.filter((path) => !sources.some((source) => source.endsWith(`/${path}`)))).toEqual(
      [],
    );
  });
});
