import { existsSync, mkdirSync, rmSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { readTree, tempProject, writeFiles, type Files } from '#testing/cli.js';
import { resolveConfig } from '../config/resolve.js';
import type { UserConfig } from '../config/schema.js';
import { GENERATED_MARK, type OutputFile } from '../core/output-file.js';
import { MANIFEST_FILE } from './manifest.js';
import { writeOutputs } from './writer.js';

const PAGE = 'src/content/docs/roles/a.mdx';
const BUNDLE = 'dist/bundles/role/a.toon';
const ASSET = 'public/assets/a.png';
const page = (body: string) => `---\n# ${GENERATED_MARK}\ntitle: A\n---\n${body}\n`;
const bundle = 'type: role\nid: a\nsource: content/a.mdoc\n';

function project(files: Files = {}) {
  const root = tempProject(files);
  const write = (outputs: Record<string, OutputFile['content']>, config: UserConfig = {}) =>
    writeOutputs(
      Object.entries(outputs).map(([path, content]) => ({ path, content })),
      resolveConfig(config, root),
    );
  const tree = () => {
    const { [MANIFEST_FILE]: manifest, ...outputs } = readTree(root);
    return outputs;
  };
  return { root, write, tree };
}

describe('writing', () => {
  test.each(['index.mdx', 'index.md'])(
    "the home page gives way to a team's own %s",
    async (name) => {
      const own = { [`src/content/docs/${name}`]: 'Ours.\n' };
      const { root, write, tree } = project();
      const home = { 'src/content/docs/index.mdx': page('home') };
      await write(home);
      writeFiles(root, own);
      expect((await write(home)).findings).toEqual([]);
      expect(tree()).toEqual(own);
    },
  );

  test('only what changed is touched', async () => {
    const { root, write, tree } = project();
    await write({ [PAGE]: page('one'), [BUNDLE]: bundle });
    const { ino, mtimeMs } = statSync(join(root, BUNDLE));
    const result = await write({ [PAGE]: page('two'), [BUNDLE]: bundle });
    expect(result).toEqual({ written: [PAGE], removed: [], findings: [] });
    expect(statSync(join(root, BUNDLE))).toMatchObject({ ino, mtimeMs });
    expect(tree()).toEqual({ [PAGE]: page('two'), [BUNDLE]: bundle });
  });

  test('an output that was deleted, or a page that was edited, is written again', async () => {
    const { root, write, tree } = project();
    const outputs = { [PAGE]: page('one'), [BUNDLE]: bundle };
    await write(outputs);
    rmSync(join(root, BUNDLE));
    writeFiles(root, { [PAGE]: page('reformatted') });
    await write(outputs);
    expect(tree()).toEqual(outputs);
  });

  test('costly content is made again only for a new key or a lost file', async () => {
    const { root, write } = project();
    const make = vi.fn(() => 'picture');
    await write({ [ASSET]: { key: 'one', make } });
    await write({ [ASSET]: { key: 'one', make } });
    expect(make).toHaveBeenCalledTimes(1);
    await write({ [ASSET]: { key: 'two', make } });
    rmSync(join(root, ASSET));
    await write({ [ASSET]: { key: 'two', make } });
    expect(make).toHaveBeenCalledTimes(3);
  });

  test('content that cannot be made keeps its earlier file, and stops no other', async () => {
    const { write, tree } = project();
    await write({ [ASSET]: 'old' });
    const make = () => Promise.reject(new Error('no ink'));
    const { findings } = await write({ [ASSET]: { key: 'new', make }, [BUNDLE]: bundle });
    expect(findings.map((f) => f.message)).toEqual([`Making ${ASSET} failed: no ink.`]);
    expect(tree()).toEqual({ [ASSET]: 'old', [BUNDLE]: bundle });
  });
});

describe('pruning', () => {
  test('stale outputs go with their empty folders, and hand-written files stay', async () => {
    const mine = {
      'src/content/docs/about.mdx': `---\ntitle: About\n---\n# ${GENERATED_MARK}\n`,
      'public/assets/logo.png': 'logo',
      'dist/bundles/notes.toon': 'id: mine',
    };
    const { root, write, tree } = project(mine);
    await write({ [PAGE]: page(''), [BUNDLE]: bundle, [ASSET]: 'picture' });
    expect((await write({})).removed).toEqual([BUNDLE, ASSET, PAGE]);
    expect(tree()).toEqual(mine);
    expect(existsSync(join(root, 'src/content/docs/roles'))).toBe(false);
  });

  test('a page whose mark was removed has become its editor’s', async () => {
    const { root, write, tree } = project();
    await write({ [PAGE]: page('') });
    writeFiles(root, { [PAGE]: 'Mine now.' });
    await write({});
    expect(tree()).toEqual({ [PAGE]: 'Mine now.' });
  });

  test('journal mode prunes pages and leaves bundles for the next full compile', async () => {
    const { write, tree } = project();
    await write({ [PAGE]: page(''), [BUNDLE]: bundle });
    await write({}, { mode: 'journal' });
    expect(tree()).toEqual({ [BUNDLE]: bundle });
    await write({});
    expect(tree()).toEqual({});
  });

  test('a run with another --out leaves the usual bundles', async () => {
    const { write, tree } = project();
    await write({ [BUNDLE]: bundle });
    await write({ 'other/role/a.toon': bundle }, { outDir: 'other' });
    expect(Object.keys(tree())).toEqual([BUNDLE, 'other/role/a.toon']);
  });

  test.each(['', '{"version":1,"files":{"a":', '{"version":9,"files":{}}', 'null'])(
    'with the record reading %j, generated files are still known',
    async (record) => {
      const { root, write, tree } = project();
      await write({ [PAGE]: page(''), [BUNDLE]: bundle });
      writeFiles(root, { [MANIFEST_FILE]: record });
      await write({ [PAGE]: page('new') });
      expect(tree()).toEqual({ [PAGE]: page('new') });
    },
  );
});

describe('clashes', () => {
  test.each([PAGE, BUNDLE, ASSET, 'src/sidebar.json', 'src/summary.json'])(
    'a hand-written %s is named and left alone',
    async (path) => {
      const { write, tree } = project({ [path]: '["mine"]' });
      const { findings } = await write({ [path]: 'theirs', 'public/other.txt': 'other' });
      expect(findings).toEqual([
        {
          code: 'output-clash',
          severity: 'error',
          file: path,
          line: 1,
          column: 1,
          message: `${path} was not written by StarSpec, or has been changed, so it is left alone.`,
          hint: 'Move or delete it, and compile again.',
          related: [],
        },
      ]);
      await write({ 'public/other.txt': 'other' });
      expect(tree()).toEqual({ [path]: '["mine"]', 'public/other.txt': 'other' });
    },
  );

  test('a folder or a file in the way', async () => {
    const { root, write } = project({ 'dist/bundles/role': 'a file' });
    mkdirSync(join(root, PAGE), { recursive: true });
    const long = `public/${'x'.repeat(300)}`;
    const { findings } = await write({ 'public/a': '', [PAGE]: '', [BUNDLE]: '', [long]: '' });
    expect(findings.map((f) => f.message)).toEqual([
      `${PAGE} cannot be written: a folder or a device has its name.`,
      `${BUNDLE} cannot be written: a file stands where one of its folders should be.`,
      `${long} cannot be written: its name is too long for this disk.`,
    ]);
  });

  test('a link in an output’s place is not written through', async () => {
    const { root, write, tree } = project({ 'notes.txt': 'mine', 'public/assets/x': '' });
    symlinkSync(join(root, 'notes.txt'), join(root, ASSET));
    expect((await write({ [ASSET]: 'picture' })).findings).toHaveLength(1);
    expect(tree()['notes.txt']).toBe('mine');
  });

  test('paths that differ only in letter case', async () => {
    const { write, tree } = project();
    const { findings } = await write({ 'public/a.txt': 'one', 'public/A.txt': 'two' });
    expect(findings[0]?.message).toContain('are one file on macOS and Windows');
    expect(tree()).toEqual({ 'public/a.txt': 'one' });
  });

  test.each(['dist/bundles/../../a', 'dist/bundles/role/..\\..\\a', 'content/a.mdoc', '../a'])(
    '%s is outside the output folders',
    async (path) => {
      const { write, tree } = project();
      const { findings } = await write({ [path]: 'text' });
      expect(findings[0]?.message).toBe(`${path} lies outside the output folders.`);
      expect(tree()).toEqual({});
    },
  );
});
