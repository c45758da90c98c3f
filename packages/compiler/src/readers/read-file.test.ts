import { describe, expect, test } from 'vitest';
import { build, doc, load, type Files } from '#testing/project.js';
import { assertNoOverlap } from '../config/overlap.js';
import { resolveConfig } from '../config/resolve.js';
import { validateConfig } from '../config/validate.js';
import type { Document } from '../core/document.js';
import { defineReader, type DocumentInput, type Reader } from '../core/reader.js';
import { mapSections } from './sections.js';

const documentTypes = [
  { name: 'note', plural: 'notes', description: 'A jotting.' },
  { name: 'post', plural: 'posts', description: 'News.', journal: true },
];

const configure = (...readers: object[]) => ({ plugins: [{ documentTypes, readers }] });

const noteReader = (pattern: Reader['pattern'], input: Partial<DocumentInput> = {}): Reader => ({
  pattern,
  read: async (_, { createDocument, parseMarkdown }) =>
    createDocument({ type: 'note', body: await parseMarkdown(), ...input }),
});

const onlyMarked = (reader: Reader): Reader => ({
  ...reader,
  read: (file, context) => (file.text.includes('NOTE') ? reader.read(file, context) : undefined),
});

async function listRead(files: Files, config: object) {
  const { spec, problems } = await load(files, config);
  return [...spec.documents.map(({ ref }) => ref).sort(), ...problems];
}

describe('the choice of a reader', () => {
  test('a file that a reader passes on goes to the built-in one', async () => {
    const files = { 'content/personas/a.md': '# A\n', 'content/personas/b.md': 'NOTE\n' };
    const config = configure(onlyMarked(noteReader('*.md')));
    expect(await listRead(files, config)).toEqual(['note/b', 'persona/a']);
  });

  test("a later plugin's readers come first, in the order of their list", async () => {
    const titled = (title: string) => noteReader('*.txt', { title });
    const plugins = [
      { documentTypes, readers: [titled('earlier')] },
      { readers: [onlyMarked(titled('first')), titled('second')] },
    ];
    const { spec } = await load({ 'content/a.txt': 'NOTE', 'specs/x/b.txt': 'b' }, { plugins });
    expect(spec.documents.map(({ title }) => title)).toEqual(['first', 'second']);
  });

  test('a folder that a pattern names is a source for that reader alone', async () => {
    const files = {
      'docs/personas/a.md': 'NOTE',
      'docs/personas/passed.md': '# Passed\n',
      'docs/personas/ignored.md': 'NOTE',
      'docs/personas/other.txt': 'x',
      'elsewhere/b.txt': 'x',
    };
    const config = configure(onlyMarked(noteReader('docs/personas/*.md')), noteReader('*.txt'));
    expect(await listRead(files, { ...config, ignore: ['ignored.md'] })).toEqual(['note/a']);
  });

  test.each([
    ['.kiro/specs/**/*.md', ['a']],
    ['{docs,notes}/*.md', ['b', 'c']],
    [['docs/*.md', 'notes/*.md', '!c.md'], ['b']],
    ['./top.md', ['top']],
    ['./*.md', ['top']],
    ['docs/b.md', ['b']],
    ['dist/**/*.md', []],
  ])('the pattern %j reads %j', async (pattern, ids) => {
    const paths = ['.kiro/specs/x/a.md', 'docs/b.md', 'notes/c.md', 'top.md', 'dist/site/d.md'];
    const files = Object.fromEntries(paths.map((path) => [path, 'x']));
    const refs = ids.map((id) => `note/${id}`);
    expect(await listRead(files, configure(noteReader(pattern)))).toEqual(refs);
  });

  test('journal mode keeps journal documents, whatever their path, and no others', async () => {
    const files = { 'news/a.md': 'x', 'content/posts/b.txt': '---\ndate: soon\n---\n' };
    const config = configure(noteReader('news/*.md', { type: 'post' }), noteReader('*.txt'));
    expect(await listRead(files, { ...config, mode: 'journal' })).toEqual(['post/a']);
  });
});

describe('a faulty reader', () => {
  const read = () => undefined;

  test.each([
    [{ read }, 'expected a pattern such as'],
    [{ read, pattern: [], extensions: [] }, 'expected a pattern such as'],
    [{ read, pattern: /\.md$/ }, 'expected pattern to be a glob'],
    [{ read, extensions: ['md'] }, 'expected extensions to be a list'],
    [{ pattern: '*.md' }, 'expected an object with pattern and read'],
  ])('%j is a config error', (reader, reason) => {
    expect(() => validateConfig(configure(reader))).toThrow(
      `"plugins[0].readers[0]" is not valid: ${reason}`,
    );
  });

  test('a pattern inside an output folder is a config error', () => {
    const config = resolveConfig(validateConfig(configure(noteReader('dist/bundles/*.md'))), '.');
    expect(() => assertNoOverlap(config)).toThrow('no documents are read from "dist/bundles"');
  });

  const changed = (change: Partial<Record<keyof Document, unknown>>): object => ({
    pattern: '*.txt',
    read: async (...args: Parameters<Reader['read']>) => ({
      ...(await noteReader('*').read(...args)),
      ...change,
    }),
  });
  const throwing = { pattern: '*.txt', read: () => JSON.parse('') };

  test.each([
    ['unknown-type', 'Did you mean "note"?', noteReader('*.txt', { type: 'notte' })],
    ['invalid-id', 'Use an id such as "x"', changed({ id: '../x', ref: 'note/../x' })],
    ['internal-error', '"ref" is missing or not valid', changed({ ref: '../x' })],
    ['internal-error', '"body" is missing or not valid', changed({ body: [undefined] })],
    ['internal-error', '"references" is missing', changed({ references: undefined })],
    ['internal-error', 'Reading the file failed', throwing],
  ])('gives %s (%s) for its own file only', async (code, text, reader) => {
    const files = { 'content/a.txt': 'x', ...doc('role', 'clerk', 'Lends.') };
    const { spec, problems, diagnostics } = await build(files, configure(reader));
    expect(problems).toEqual([`content/a.txt:1:1 ${code}`]);
    expect(`${diagnostics[0]?.message} ${diagnostics[0]?.hint}`).toContain(text);
    expect(spec.documents.map(({ ref }) => ref)).toEqual(['role/clerk']);
  });

  test.each([
    ['takes', noteReader('*.txt')],
    ['passes on', onlyMarked(noteReader('*.txt'))],
    ['throws on', throwing],
  ])('a file that cannot be decoded is reported when the reader %s it', async (_, reader) => {
    const files = { 'content/a.txt': new Uint8Array([1, 0, 0, 0, 2, 0, 0, 3]) };
    const { problems } = await load(files, configure(reader));
    expect(problems).toEqual(['content/a.txt:1:1 unreadable-file']);
  });
});

describe('createDocument', () => {
  const itemReader = (input: Partial<DocumentInput> = {}): Reader => ({
    pattern: '*.txt',
    async read(_, { parseMarkdown, createTag, createDocument }) {
      const body = mapSections(await parseMarkdown(), 2, ({ title, at, body }) => {
        const [id, priority, scope] = title.split(' ');
        return createTag('requirement', { at, attributes: { id, priority, scope }, body });
      });
      return createDocument({ type: 'note', body, ...input });
    },
  });

  test('checks ids, attributes, context and links where they are written', async () => {
    const text =
      '---\ncontext: [role/gone]\n---\n## 3 mst\n\n[gone.md](gone.md)\n\n## FR-001\n\n## 3\n';
    const faults = ['2:11 unresolved-ref', '4:6 invalid-value', '6:11 unresolved-ref'];
    const check = async (freeIds: boolean) =>
      (await load({ 'content/a.txt': text }, configure(itemReader({ freeIds })))).problems.map(
        (problem) => problem.replace('content/a.txt:', ''),
      );
    expect(await check(true)).toEqual([...faults, '10:4 duplicate-id']);
    expect(await check(false)).toEqual(
      expect.arrayContaining(['4:4 ordinal-id', '8:4 ordinal-id']),
    );
  });

  test('fixes and reports an id that cannot stand in a path', async () => {
    const config = configure(itemReader({ id: '../up', freeIds: true }));
    expect(await listRead({ 'content/a.txt': 'x' }, config)).toEqual([
      'note/up',
      'content/a.txt:1:1 invalid-id',
    ]);
  });

  test('keeps scoped text out of the outputs, even when front matter is broken', async () => {
    const { files, bundle } = await build(
      {
        'content/a.txt': '# Title\n\n## shown\n\nOpen.\n\n## kept must internal\n\nSECRET\n',
        'content/b.txt': '---\nscope: internal\n---\nSECRET\n',
        'content/c.txt': '---\nscope: internal\ntags: [a\n  b: "\n---\nSECRET\n',
      },
      configure(itemReader()),
    );
    expect(bundle('note/a')).toMatchObject({
      title: 'Title',
      requirements: [{ id: 'shown', priority: 'must', text: 'Open.' }],
    });
    expect([...files.values()].join()).not.toContain('SECRET');
  });

  test('takes fields and pieces of Markdown from a format without front matter', async () => {
    const reader: Reader = {
      pattern: '*.txt',
      async read({ text }, { parseMarkdown, positionAt, createDocument }) {
        const start = text.indexOf('See');
        return createDocument({
          type: 'note',
          frontMatter: false,
          context: ['role/gone'],
          keyAt: { context: positionAt(text.indexOf('role/')) },
          body: await parseMarkdown(text.slice(start), positionAt(start)),
        });
      },
    };
    const files = { 'content/a.txt': '---\nfor role/gone\ntext = See [a](a.md)\nand [b](b.md)' };
    expect((await load(files, configure(reader))).problems).toEqual(
      ['2:5', '3:16', '4:9'].map((at) => `content/a.txt:${at} unresolved-ref`),
    );
  });
});

describe("a reader's document is treated as a written one", () => {
  const reader = defineReader({
    pattern: '*.note',
    async read(file, { parseMarkdown, createTag, createDocument }) {
      const note = createTag('footnote', {
        at: { line: 1, column: 1 },
        body: await parseMarkdown(),
      });
      return createDocument({ type: 'role', id: 'clerk', body: [note] });
    },
  });
  const files = { 'content/clerk.note': 'Works on Saturdays.' };
  const config = { plugins: [{ readers: [reader] }] };

  test('an id that another file has is reported', async () => {
    const { problems } = await build({ ...files, ...doc('role', 'clerk', '') }, config);
    expect(problems).toEqual(['content/clerk.note:1:1 duplicate-id']);
  });

  test('its footnotes are listed', async () => {
    expect(await (await build(files, config)).text('roles/clerk')).toContain('Works on Saturdays.');
  });
});

describe('mistakes in a plugin', () => {
  const at = { line: 1, column: 1 };
  const files = { 'content/A.NOTE': 'zzword', ...doc('role', 'clerk', '') };
  const buildWith = (read: Reader['read']) => build(files, configure({ pattern: '*.note', read }));

  test('a scope beside the attributes hides the tag', async () => {
    const built = await buildWith(async (_, { createDocument, createTag, parseMarkdown }) =>
      createDocument({
        type: 'note',
        body: [createTag('example', { at, scope: 'internal', body: await parseMarkdown() })],
      }),
    );
    expect(built.bundle('note/a').id).toBe('a');
    expect([...built.files.values()].join()).not.toContain('zzword');
  });

  test.each<[string, Reader['read']]>([
    [
      'createTag takes no "scpoe"',
      (_, { createTag }) => createTag('example', { at, scpoe: 'internal' }),
    ],
    [
      'createDocument takes no "hidden"',
      (_, { createDocument }) => createDocument({ type: 'note', body: [], hidden: true }),
    ],
    [
      'createTag was given a promise',
      (_, { createTag, parseMarkdown }) => createTag('example', { at, body: parseMarkdown() }),
    ],
    [
      'createDocument was given a promise',
      (_, { createDocument, parseMarkdown }) =>
        createDocument({ type: 'note', body: [parseMarkdown()] }),
    ],
    [
      'mapSections was given a promise',
      (_, { parseMarkdown }) => mapSections(parseMarkdown(), 2, () => undefined),
    ],
    [
      'is a list of refs',
      (_, { createDocument }) =>
        createDocument({ type: 'note', body: [], context: { include: 'always' } }),
    ],
    ['No position.', (_, { report }) => report({ code: 'invalid-value', message: 'No position.' })],
  ])('%s, and the other files compile', async (message, read) => {
    const { diagnostics, bundle } = await buildWith(read);
    expect(diagnostics).toMatchObject([
      { file: 'content/A.NOTE', line: 1, message: expect.stringContaining(message) },
    ]);
    expect(bundle('role/clerk').id).toBe('clerk');
  });

  test('a rule that awaits is an error, since what it reports would be lost', async () => {
    const rules = [
      { id: 'late', check: async () => await undefined },
      { id: 'prompt', check: async () => undefined },
    ];
    const { diagnostics } = await load(files, { plugins: [{ rules }] });
    expect(diagnostics).toMatchObject([
      { code: 'internal-error', message: expect.stringContaining('"late" failed: It is async') },
    ]);
  });
});

test("a link definition in a reader's hidden section serves only that section", async () => {
  const reader: Reader = {
    pattern: '*.note',
    async read(_, { createDocument, createTag, parseMarkdown }) {
      const body = mapSections(await parseMarkdown(), 2, ({ title, at, body: own }) =>
        createTag('example', { at, scope: title === 'Hidden' ? 'internal' : undefined, body: own }),
      );
      return createDocument({ type: 'note', body });
    },
  };
  const text =
    '## Open\n\n[a] and [b]\n\n[a]: https://example.org/a\n\n## Hidden\n\n[b]: https://example.org/zz';
  const { bundle, files } = await build({ 'content/a.note': text }, configure(reader));
  expect(bundle('note/a').examples).toEqual([{ text: '[a](https://example.org/a) and \\[b]' }]);
  expect([...files.values()].join()).not.toContain('example.org/zz');
});
