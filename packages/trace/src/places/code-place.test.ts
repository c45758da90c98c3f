import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { check } from '@starspec/compiler/project';
import { tempProject, type Files } from '#testing/cli.js';
import { feature, FEATURE_PATH, requirement } from '#testing/tracing.js';
import { findCodePlace } from './code-place.js';

const SPEC = { [FEATURE_PATH]: feature(['a', 'b', 'c'].map((id) => requirement(id)).join('')) };

/** `MARK a` stands for a marker, so that this file has none of its own. */
const expand = (text: string) => text.replace(/MARK (\w+)/g, `${'@spec'} feature/x#$1`);

async function open(files: Record<string, string>, more: Files = {}) {
  const code = Object.entries(files).map(([path, text]) => [path, expand(text)]);
  const root = tempProject({ ...SPEC, ...Object.fromEntries(code), ...more });
  const { spec } = await check({ root });
  return { root, find: (text: string) => findCodePlace(text, spec) };
}

/** Returns the ids that govern the line with `HERE` on it, and a `?` if that is in doubt. */
async function governing(file: string, text: string): Promise<string> {
  const line = text.split('\n').findIndex((each) => each.includes('HERE')) + 1;
  const place = await (await open({ [file]: text })).find(`${file}:${line}`);
  return `${place?.markers.map(({ ref }) => ref.slice(-1)).join('')}${place?.doubt ? '?' : ''}`;
}

describe('a line belongs to the declaration around it, and a helper to its callers', () => {
  test.each([
    [
      'a.ts',
      'const LIMIT = 1; $1\n\n// MARK a\nexport function one() {\n  return LIMIT; $2\n}\n\n// MARK b\nexport const two = () => 2;\n',
    ],
    [
      'a.py',
      'LIMIT = 1 $1\n\n# MARK a\n@cached\ndef one():\n    return LIMIT $2\n\n# MARK b\ndef two():\n    return 2\n',
    ],
    [
      'a.go',
      'package a\n\nconst (\n\tLimit = 1 $1\n)\n\n// MARK a\nfunc (s *S) One() int {\n\treturn Limit $2\n}\n\n// MARK b\nfunc Two() {}\n',
    ],
    [
      'A.java',
      'class A {\n  static final int LIMIT = 1; $1\n\n  // MARK a\n  @Get\n  int one() {\n    return LIMIT; $2\n  }\n\n  // MARK b\n  void two() {}\n}\n',
    ],
    [
      'A.cs',
      'namespace N {\nclass A {\n  const int Limit = 1; $1\n\n  // MARK a\n  int One() {\n    return Limit; $2\n  }\n\n  // MARK b\n  void Two() {}\n}\n}\n',
    ],
    [
      'a.rs',
      'const LIMIT: u8 = 1; $1\n\nimpl S {\n  // MARK a\n  #[inline]\n  fn one() -> u8 {\n    LIMIT $2\n  }\n\n  // MARK b\n  fn two() {}\n}\n',
    ],
    [
      'a.rb',
      'class A\n  LIMIT = 1 $1\n\n  # MARK a\n  def one\n    LIMIT $2\n  end\n\n  # MARK b\n  def two\n  end\nend\n',
    ],
    [
      'a.php',
      '<?php\nfunction limit() { return 1; } $1\n\n// MARK a\nfunction one() {\n  return limit(); $2\n}\n\n// MARK b\nfunction two() {}\n',
    ],
    [
      'a.cpp',
      'static int limit() { return 1; } $1\n\n// MARK a\nint one() {\n  return limit(); $2\n}\n\n// MARK b\nvoid two() {}\n',
    ],
  ])('in %s', async (file, text) => {
    const here = /py$|rb$/.test(file) ? '# HERE' : '// HERE';
    expect(await governing(file, text.replace('$2', here).replace('$1', ''))).toBe('a');
    expect(await governing(file, text.replace('$1', here).replace('$2', ''))).toBe('a?');
  });
});

test.each([
  [
    'the closest marker comes first',
    '// MARK a\nclass A {\n  // MARK b\n  one() {\n    // MARK c\n    go(); // HERE\n    stop();\n  }\n}\n',
    'cba',
  ],
  [
    'a marker above the imports governs the file',
    "// MARK a\nimport x from 'x';\n\nfunction f() {} // HERE\n// MARK b\nfunction g() {}\n",
    'a',
  ],
  [
    'each handler of a router has its own',
    "function routes(app) {\n  // MARK a\n  app.get('/', () => 1);\n  // MARK b\n  app.put('/', () => {\n    go(); // HERE\n  });\n}\n",
    'b',
  ],
  [
    'the comment above a marker belongs to it',
    '// MARK b\nfunction g() {}\n\n/**\n * HERE\n * MARK a\n */\nfunction f() {}\n',
    'a',
  ],
  [
    'the marker above an unmarked function is not taken for its own',
    '// MARK a\nfunction f() {}\n\nfunction g() {} // HERE\n\n// MARK b\nfunction h() {}\n',
    'ab?',
  ],
])('%s', async (_, text, expected) => {
  expect(await governing('a.js', text)).toBe(expected);
});

test('in a test file, a marker speaks for its test or its group', async () => {
  const text =
    "// MARK a\ndescribe('g', () => {\n  // MARK b\n  it('one', f);\n  it('two', f); // HERE\n});\n// MARK c\nit('three', f);\n";
  expect(await governing('a.test.js', text)).toBe('a');
});

test('a language without a grammar goes by indentation', async () => {
  const text = '// MARK a\nfun one() {\n  go() // HERE\n}\n\n// MARK b\nfun two() {}\n';
  expect(await governing('a.kt', text)).toBe('a');
});

describe('the name of a place', async () => {
  const text = '// MARK a\nfunction f() {}\n// MARK b\nfunction g() {}\n';
  const { root, find } = await open(
    {
      'src/my app/a.js': text,
      'src/one/b.js': '',
      'src/two/b.js': '// MARK nope\nfunction go() {}\n',
    },
    { '.env': 'SECRET=1', 'notes.md': 'Prose.' },
  );
  const count = async (name: string) => (await find(name))?.markers.length;

  test.each([
    ['src/my app/a.js:4', 1],
    ['./src\\my app\\a.js:4:7', 1],
    ['a.js#L2-L4', 2],
    ['a.js:2-4', 2],
    ['src/my app/a.js', 2],
    ['src/', 2],
  ])('may be %s', async (name, expected) => {
    expect(await count(name)).toBe(expected);
  });

  test('may be absolute', async () => {
    expect(await find(join(root, 'src/my app/a.js:2'))).toMatchObject({
      path: 'src/my app/a.js',
      line: 2,
    });
  });

  test.each(['src/c.js', '../a.js', '/etc/hostname', 'notes.md', FEATURE_PATH, 'file://host/a.js'])(
    'is not %s',
    async (name) => expect(await find(name)).toBeUndefined(),
  );

  test('is refused if it fits two files, or its line does not exist', async () => {
    await expect(find('b.js')).rejects.toThrow('2 files end in "b.js"');
    await expect(find('a.js:5')).rejects.toThrow('has 4 lines, and no line 5');
  });

  test('says when its only marker is broken', async () => {
    expect(await find('two/b.js')).toMatchObject({
      markers: [],
      doubt: expect.stringContaining('src/two/b.js:1'),
      names: ['go'],
    });
  });
});

test('an unmarked file has the markers of the code that imports it', async () => {
  const { find } = await open({
    'app/text.py': 'def slugify(s):\n    return s\n\ndef spare():\n    pass\n',
    'app/post.py':
      'from .text import slugify\n\n# MARK a\ndef post():\n    slugify(1)\n\n# MARK b\ndef other():\n    pass\n',
  });
  expect(await find('app/text.py:2')).toMatchObject({
    markers: [{ ref: 'feature/x#a', file: 'app/post.py' }],
  });
  expect((await find('app/text.py'))?.doubt).toContain('the code that uses it');
  expect((await find('app/text.py:5'))?.markers).toEqual([]);
});
