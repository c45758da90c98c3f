import { symlinkSync, truncateSync } from 'node:fs';
import { join, sep } from 'node:path';
import { describe, expect, test } from 'vitest';
import { tempProject, type Files } from '#testing/cli.js';
import { MAX_FILE_BYTES } from '../core/limits.js';
import type { Source } from '../core/source.js';
import { createDiskSource } from './disk.js';
import { createMemorySource } from './memory.js';
import { differsInCase } from './real-path.js';

const empty = (...paths: string[]): Files => Object.fromEntries(paths.map((path) => [path, '']));
const textOf = (source: Source, path: string) => Buffer.from(source.read(path)).toString();

describe.each<[string, (files: Files) => Source]>([
  ['the disk', (files) => createDiskSource(tempProject(files))],
  ['memory', (files) => createMemorySource(files)],
])('%s', (_, sourceOf) => {
  test('lists one folder at every depth, in an order that no locale changes', () => {
    const source = sourceOf(empty('a/z.md', 'a/b/é (1).md', 'a/Z.md', 'ab/x.md', 'x.md'));
    expect(source.list('a')).toEqual(['a/Z.md', 'a/b/é (1).md', 'a/z.md']);
    expect(source.list('.')).toHaveLength(5);
    expect(source.list('gone')).toEqual([]);
  });

  test('leaves out hidden files, packages and what editors leave behind', () => {
    const litter = ['.x.md', '.git/x.md', 'node_modules/p/x.md', 'x.md~', '#x.md#', '.#x.md'];
    const more = ['x.md.orig', 'x.md.swp', 'x_BACKUP_123.md', '~$x.md', 'x.md.bak'];
    const source = sourceOf(empty(...['x.md', ...litter, ...more].map((name) => `a/${name}`)));
    expect(source.list('a')).toEqual(['a/x.md']);
  });

  test('lists names that have a line break or the characters of a glob', () => {
    const paths = ['a [1]/b\u2028c/d\u2028.md', 'a [1]/{x,y}/!z.md', 'a [1]/\u2029e.md'];
    expect(sourceOf(empty(...paths)).list('a [1]')).toEqual(paths);
  });

  test('lists a hidden folder that is asked for by name', () => {
    expect(sourceOf(empty('.spec/x.md')).list('.spec')).toEqual(['.spec/x.md']);
  });

  test.each([
    ['drafts', ['a/old.md', 'a/x.md']],
    ['drafts/', ['a/old.md', 'a/x.md']],
    ['a/drafts', ['a/b/drafts/y.md', 'a/old.md', 'a/x.md']],
    ['./a/**/y.md', ['a/old.md', 'a/x.md']],
    ['/drafts', ['a/b/drafts/y.md', 'a/drafts/y.md', 'a/old.md', 'a/x.md']],
    ['o*.md', ['a/b/drafts/y.md', 'a/drafts/y.md', 'a/x.md']],
  ])('ignores %j as .gitignore would', (pattern, expected) => {
    const source = sourceOf(empty('a/x.md', 'a/old.md', 'a/drafts/y.md', 'a/b/drafts/y.md'));
    expect(source.list('a', [pattern])).toEqual(expected);
  });

  test('tells files from folders, in the exact letter case', () => {
    const source = sourceOf(empty('a/x.md'));
    const kinds = ['a', 'a/x.md', 'a/X.md', 'a/x.md/y', '../a'].map((path) => source.kind(path));
    expect(kinds).toEqual(['folder', 'file', undefined, undefined, undefined]);
  });

  test('finds a name with decomposed accents by its composed form', () => {
    const source = sourceOf({ ['café/thé.md'.normalize('NFD')]: 'tea' });
    expect(textOf(source, 'café/thé.md'.normalize('NFC'))).toBe('tea');
  });

  test('says that a file is missing', () => {
    expect(() => sourceOf({}).read('gone.md')).toThrow('The file does not exist');
  });
});

describe('on the disk', () => {
  function linked(files: Files, links: Record<string, string>): string {
    const root = tempProject(files);
    for (const [path, target] of Object.entries(links)) symlinkSync(target, join(root, path));
    return root;
  }

  test('a link inside the project is followed, and a loop ends', () => {
    const links = { 'a/shared': '../b', 'a/loop': '.', 'a/up': '..', 'b/back': '../a' };
    const source = createDiskSource(linked({ 'a/x.md': '', 'b/y.md': 'why' }, links));
    expect(source.list('a')).toEqual(['a/shared/y.md', 'a/x.md']);
    expect(textOf(source, 'a/shared/y.md')).toBe('why');
  });

  test('a link that leads out or nowhere is listed, and reading it gives the reason', () => {
    const outside = tempProject({ 'private.md': 'private' });
    const links = {
      'a/out.md': join(outside, 'private.md'),
      'a/folder': outside,
      'a/dead.md': 'gone.md',
      'a/self.md': 'self.md',
    };
    const source = createDiskSource(linked(empty('a/x.md'), links));
    expect(source.list('a')).toEqual(['a/dead.md', 'a/folder', 'a/out.md', 'a/self.md', 'a/x.md']);
    for (const path of ['a/out.md', 'a/folder/private.md', join(outside, 'private.md')]) {
      expect(() => source.read(path)).toThrow('The path leads outside the project.');
      expect(source.kind(path)).toBeUndefined();
    }
    expect(() => source.read('a/dead.md')).toThrow('a link that leads nowhere');
    expect(() => source.read('a/self.md')).toThrow('a link that leads nowhere');
  });

  test('a source folder beside the root is read only when the config names it', () => {
    const root = join(tempProject(empty('site/x', 'spec/x.md', 'other/x.md')), 'site');
    expect(createDiskSource(root).list('../spec')).toEqual([]);
    const source = createDiskSource(root, ['../spec']);
    expect(source.list('../spec')).toEqual(['../spec/x.md']);
    expect(() => source.read('../other/x.md')).toThrow('outside the project');
  });

  test('a file past the limit is refused, and a folder is no file', () => {
    const root = tempProject(empty('a/big.md'));
    truncateSync(join(root, 'a/big.md'), MAX_FILE_BYTES + 1);
    expect(() => createDiskSource(root).read('a/big.md')).toThrow(
      '20.1 MB, over the limit of 20 MB',
    );
    expect(() => createDiskSource(root).read('a')).toThrow('This is not a regular file.');
  });

  test('a path that a case-blind disk found under another spelling does not count', () => {
    const real = ['', 'project', 'content', 'Logo.png'].join(sep);
    expect(differsInCase('content/Logo.png', real)).toBe(false);
    expect(differsInCase('content/logo.png', real)).toBe(true);
    expect(differsInCase('Content/Logo.png', real)).toBe(true);
    expect(differsInCase('content/link.png', real)).toBe(false);
  });
});

test('unsaved text lies over the disk', () => {
  const disk = createDiskSource(tempProject({ 'a/x.md': 'saved', 'a/y.md': 'saved' }));
  const source = createMemorySource({ 'a/x.md': 'typed', 'a/new.md': 'typed' }, disk);
  expect(source.list('a')).toEqual(['a/new.md', 'a/x.md', 'a/y.md']);
  expect([textOf(source, 'a/x.md'), textOf(source, 'a/y.md')]).toEqual(['typed', 'saved']);
});
