import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { tempProject, writeFiles, type Files } from '#testing/cli.js';
import { UsageError } from '../core/usage-error.js';
import { loadConfig, type ConfigOptions } from './load.js';

const JS = 'starspec.config.js';
const JSON_FILE = 'content/starspec.config.json';

const load = (files: Files, flags: ConfigOptions = {}) =>
  loadConfig({ root: tempProject(files), ...flags });

async function refusal(files: Files, flags: ConfigOptions = {}): Promise<string> {
  const error = await load(files, flags).catch((thrown: unknown) => thrown);
  if (!(error instanceof UsageError)) throw new Error(`Not refused: ${String(error)}`);
  return `${error.message} | ${error.hint}`;
}

describe('where a value comes from', () => {
  test('no file is needed', async () => {
    const { config, findings, files } = await load({});
    expect(config).toMatchObject({
      contentDir: 'content',
      artifactDirs: ['specs'],
      instructionsDir: 'instructions',
      outDir: 'dist/bundles',
      docsDir: 'src/content/docs',
      mode: 'full',
      base: '',
      diagrams: { engine: 'graphviz' },
    });
    expect([findings, files]).toEqual([[], []]);
  });

  test('flags beat the module, which beats the JSON file', async () => {
    const { config } = await load(
      {
        [JSON_FILE]: '{ "title": "json", "outDir": "json", "docsDir": "json", "mode": "journal" }',
        [JS]: 'export default { outDir: "module", docsDir: "module" };',
      },
      { out: 'flag' },
    );
    expect(config).toMatchObject({
      title: 'json',
      mode: 'journal',
      docsDir: 'module',
      outDir: 'flag',
    });
  });

  test('tables merge key by key, and lists are replaced', async () => {
    const { config } = await load({
      [JSON_FILE]: '{ "variables": { "a": 1, "b": 1 }, "ignore": ["x"] }',
      [JS]: 'export default { variables: { b: 2 }, ignore: ["y"], title: undefined };',
    });
    expect([config.variables, config.ignore]).toEqual([{ a: 1, b: 2 }, ['y']]);
  });

  test('the JSON file is looked for in the content folder that was chosen', async () => {
    const files = { 'spec/starspec.config.json': '{ "title": "Moved" }' };
    expect((await load(files, { content: 'spec' })).config.title).toBe('Moved');
  });

  test('--config replaces the module in the root', async () => {
    const files = { [JS]: 'throw 1', 'ci/other.mjs': 'export default { title: "Other" };' };
    expect((await load(files, { config: 'ci/other.mjs' })).config.title).toBe('Other');
  });

  test.each([
    ['spec/', '/spec'],
    ['/a/b/', '/a/b'],
    ['/', ''],
    ['./', ''],
  ])('the base %j is %j', async (base, expected) => {
    expect((await load({ [JSON_FILE]: JSON.stringify({ base }) })).config.base).toBe(expected);
  });

  test('folders may be written in any way', async () => {
    const folders = { contentDir: '.\\my spec\\docs\\', artifactDirs: ['./a/', 'a', 'b/../c'] };
    const { config } = await load({ [JSON_FILE]: JSON.stringify(folders) });
    expect(config).toMatchObject({ contentDir: 'my spec/docs', artifactDirs: ['a', 'c'] });
  });

  test('a taxonomy may be a table or a list', async () => {
    const expected = [
      { slug: 'ui', label: 'UI', children: [{ slug: 'a-b', label: 'A b', children: [] }] },
    ];
    for (const taxonomy of [
      { ui: { label: 'UI', children: { 'a-b': {} } } },
      [{ slug: 'ui', label: 'UI', children: ['a-b'] }],
    ]) {
      const { config } = await load({ [JSON_FILE]: JSON.stringify({ taxonomy }) });
      expect(config.taxonomy).toEqual(expected);
    }
  });
});

describe('kinds of config file', () => {
  const define = (from: string) =>
    `import { defineConfig } from '${from}';\nexport default defineConfig({ title: 'Found' });`;

  test.each<[string, string, string | Uint8Array]>([
    ['that imports the compiler', JS, define('@starspec/compiler')],
    ['that imports starspec', 'starspec.config.mjs', define('starspec')],
    [
      'in TypeScript',
      'starspec.config.ts',
      `import type { UserConfig } from 'starspec';\nexport default { title: 'Found' } satisfies UserConfig;`,
    ],
    ['in CommonJS', 'starspec.config.cjs', 'module.exports = { title: "Found" };'],
    ['that exports a function', JS, 'export default async () => ({ title: "Found" });'],
    ['with a top-level await', JS, 'export default { title: await Promise.resolve("Found") };'],
    ['in the root, as JSON', 'starspec.config.json', '{ "title": "Found" }'],
    ['with a byte-order mark', JSON_FILE, '\ufeff{\r\n"title": "Found"\r\n}'],
    ['in UTF-16', JSON_FILE, Buffer.from('\ufeff{ "title": "Found" }', 'utf16le')],
    ['with comments and a last comma', JSON_FILE, '{\n  // Why.\n  "title": "Found",\n}'],
  ])('a config %s loads with nothing installed', async (_, path, text) => {
    const { config, findings } = await load({ [path]: text });
    expect([config.title, findings]).toEqual(['Found', []]);
  });

  test('a module that the config imports is read afresh, and named', async () => {
    const root = tempProject({
      'package.json': '{ "type": "module" }',
      [JS]: 'import { title } from "./parts/title.js";\nexport default { title };',
      'parts/title.js': 'export const title = "One";',
    });
    expect((await loadConfig({ root })).files).toEqual([JS, 'parts/title.js']);
    writeFiles(root, { 'parts/title.js': 'export const title = "Two";' });
    expect((await loadConfig({ root })).config.title).toBe('Two');
  });
});

describe('warnings', () => {
  const warningsOf = async (files: Files) =>
    (await load(files)).findings.map(
      (f) => `${f.file}:${f.line}:${f.column} ${f.severity} ${f.code}: ${f.message} ${f.hint}`,
    );

  test('an unknown key, at any depth, gets the nearest known one', async () => {
    const text = [
      'export default {',
      '  // titel: a comment is no key',
      '  titel: "A",',
      '  sidebar: { entries: [["role", "A"], ["flow", "B", { colapsed: true }]] },',
      '  rules: { "unresolved-rf": "off" },',
      '};',
    ];
    expect(await warningsOf({ [JS]: text.join('\n') })).toEqual([
      `${JS}:3:3 warning unknown-config-key: The config has no key "titel". Did you mean "title"?`,
      `${JS}:4:55 warning unknown-config-key: The config has no key "sidebar.entries[1][2].colapsed". Did you mean "collapsed"?`,
      `${JS}:5:12 warning unknown-config-key: No diagnostic has the code "unresolved-rf". Did you mean "unresolved-ref"?`,
    ]);
  });

  test('a key like no other gets the list', async () => {
    expect(await warningsOf({ [JSON_FILE]: '{\n  "server": { "zzz": 1 }\n}' })).toEqual([
      `${JSON_FILE}:2:15 warning unknown-config-key: The config has no key "server.zzz". The keys here are allowedHosts and allowedOrigins.`,
    ]);
  });

  test('a file that is not UTF-8 is read, and said to be so', async () => {
    const files = { [JSON_FILE]: Buffer.from('{ "title": "Café" }', 'latin1') };
    const { config, findings } = await load(files);
    expect(config.title).toBe('Café');
    expect(findings).toMatchObject([{ file: JSON_FILE, severity: 'warning' }]);
  });

  test("a plugin's rule may be named in rules", async () => {
    const text = `export default { plugins: [{ rules: [{ id: 'mine', check() {} }] }], rules: { mine: 'off' } };`;
    expect(await warningsOf({ [JS]: text })).toEqual([]);
  });
});

describe('refusals', () => {
  test.each<[Files, string]>([
    [
      { [JS]: 'export default {\n  mode: "jornal",\n};' },
      `${JS}:2:3: "mode" is not valid: expected one of "full"|"journal". | Did you mean "journal"?`,
    ],
    [{ [JSON_FILE]: '{ "ignore": "drafts" }' }, '| Write it as a list: ["drafts"].'],
    [{ [JSON_FILE]: '{ "site": "example.com" }' }, '"site" is not valid: expected a URL'],
    [
      { [JS]: 'export default { sidebar: { entries: [["role", "A", { sort: 1 }]] } };' },
      '"sidebar.entries[0][2].sort" is not valid: expected a function.',
    ],
    [{ [JSON_FILE]: '{\n  "title": "A"\n  "mode": "full"\n}' }, `${JSON_FILE}:3:3: `],
    [{ [JSON_FILE]: '{\n  "title": A\n}' }, `${JSON_FILE}:2:12: `],
    [{ [JSON_FILE]: '[]' }, 'The config is not valid: expected object, received array.'],
    [{ [JS]: '\n\nthrow new Error("no luck");' }, `${JS}:3: The config did not load: no luck`],
    [{ [JS]: 'export default {\n  title: ,\n};' }, `${JS}:2: The config did not load: `],
    [{ [JS]: 'import "./gone.js";' }, "Cannot find module './gone.js'"],
    [
      { [JS]: 'export const config = { title: "A" };' },
      `${JS}: The config did not load: it has no default export.`,
    ],
  ])('%j', async (files, expected) => {
    expect(await refusal(files)).toContain(expected);
  });

  test.each<[ConfigOptions, string]>([
    [{ root: 'no-such-project' }, 'The project folder "no-such-project" does not exist.'],
    [{ config: 'gone.js' }, 'The config file "gone.js" does not exist.'],
    [{ content: 'gone' }, 'The folder "gone" does not exist.'],
    [{ out: 'content/out' }, 'The output "content/out" overlaps the source folder "content".'],
    [{ out: 'specs' }, 'The output "specs" overlaps the source folder "specs".'],
    [{ out: '.' }, 'The output "." overlaps the source folder "content".'],
    [{ content: 'src' }, 'The output "src/content/docs" overlaps the source folder "src".'],
  ])('the flags %j', async (flags, expected) => {
    expect(await refusal({ 'src/a.md': '' }, flags)).toContain(expected);
  });

  test('an output that a link leads into the sources', async () => {
    const root = tempProject({ 'content/a.md': '' });
    symlinkSync(join(root, 'content'), join(root, 'dist'), 'junction');
    await expect(loadConfig({ root })).rejects.toThrow('overlaps the source folder "content"');
  });

  test('the root itself may be the content folder, and then outputs are not read', async () => {
    const { config } = await load({}, { content: '.' });
    expect(config.ignore).toEqual(expect.arrayContaining(['/dist/bundles', '/src/content/docs']));
  });
});
