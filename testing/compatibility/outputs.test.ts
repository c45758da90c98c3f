import { decode } from '@toon-format/toon';
import { beforeAll, expect, test } from 'vitest';
import { readTree, type Run, starspec } from '../cli.js';
import { lost } from './lost.js';
import { BUNDLES, frozen, projectCopy } from './release.js';

let compiled: Run;
let files: Record<string, string>;

beforeAll(async () => {
  const root = projectCopy();
  compiled = await starspec(['compile', '--format', 'json'], root);
  files = readTree(root);
});

const textUnder = (folder: string) =>
  Object.entries(files)
    .flatMap(([path, text]) => (path.startsWith(folder) ? text : []))
    .join('\n');

test('the project compiles with no diagnostic', () => {
  const summary = { version: 1, documents: 25, errors: 0, warnings: 0, diagnostics: [] };
  expect(JSON.parse(compiled.stdout)).toMatchObject(summary);
  expect(JSON.parse(files['src/summary.json']!)).toMatchObject(summary);
  expect(compiled.status).toBe(0);
});

test('every path is still written', () => {
  expect(frozen<string[]>('paths').filter((path) => !(path in files))).toEqual([]);
  expect(Object.keys(files)).toContainEqual(expect.stringMatching(/^public\/diagrams\/.*\.svg$/));
});

test('every field, table, column and value of the bundles is still there', () => {
  const losses = Object.entries(readTree(BUNDLES))
    .filter(([path]) => !path.startsWith('starspec/'))
    .flatMap(([path, text]) =>
      lost(decode(text), decode(files[`dist/bundles/${path}`] ?? ''), {}, path),
    );
  expect(losses).toEqual([]);
});

test.each([
  ['Lock the row before reading it', { bundles: true, pages: false }],
  ['The hall opens twice weekly', { bundles: false, pages: true }],
  ['Ask the treasurer about envelopes', { bundles: false, pages: false }],
  ['Counts the drawers unannounced', { bundles: false, pages: false }],
])('"%s" reaches only its scope', (words, reached) => {
  expect({
    bundles: textUnder('dist/bundles/').includes(words),
    pages: textUnder('src/').includes(words),
  }).toEqual(reached);
});

test.each([
  ['tag', 'features/claim-packet', 'Risk: hoarding'],
  ['aggregate', 'risks', 'A held packet is forgotten.'],
  ['section', 'decisions/no-deposits', 'Open risks: 1'],
  ['reader', 'notes/drawers', 'from artichoke to zinnia'],
])("the plugin's %s reaches the page %s", (_, page, words) => {
  expect(files[`src/content/docs/${page}.mdx`]).toContain(words);
});
