import { describe, expect, test } from 'vitest';
import { load } from '#testing/project.js';
import { generateOpenSpec, generateSpecKit } from './generate-conventions.js';
import { generateMarkdown } from './generate-markdown.js';
import { generateSpec } from './generate.js';

const getShare = (texts: string[], pattern: RegExp) =>
  texts.filter((text) => pattern.test(text)).length / texts.length;

const sumBytes = (texts: string[]) => Buffer.byteLength(texts.join(''));

/** Each row has the least share of the files that must hold the construct. */
const PROSE: [string, RegExp, number][] = [
  ['a link to the web', /\]\(https:/, 0.2],
  ['a reference link', /\]\[[\w-]+\][^]*^\[[\w-]+\]: /m, 0.2],
  ['a bullet list', /^- /m, 0.5],
  ['an ordered list', /^2\. /m, 0.1],
  ['a nested list', /^(-|\d\.) .*\n +- /m, 0.1],
  ['strong text', /the \*\*\w/, 0.5],
  ['emphasis', / _\w+_/, 0.4],
  ['a code span', / `\w/, 0.5],
  ['a table', /^\| --- /m, 0.15],
  ['a fence', /^```\w/m, 0.15],
  ['a quote', /^> /m, 0.15],
  ['punctuation to escape', /< 5|R&D|\{name\}|\\\*/, 0.3],
  ['non-ASCII text', /\P{ASCII}/u, 0.5],
];

describe('the generated spec', () => {
  const files = generateSpec(400);
  const texts = Object.values(files);

  test('has the stated mix, and no diagnostic', async () => {
    const { spec, problems } = await load(generateSpec(40));
    expect(problems).toEqual([]);
    const types = ['domain', 'feature', 'flow', 'story', 'blueprint'];
    expect(types.map((type) => spec.ofType(type).length)).toEqual([2, 24, 8, 4, 2]);
    const tags = ['action', 'event', 'requirement', 'criterion', 'branch'];
    expect(tags.map((tag) => spec.items(tag).length)).toEqual([24, 24, 120, 120, 8]);
  });

  test.each<(typeof PROSE)[number]>([
    ...PROSE,
    ['a link to a document', /\]\(\w+\/[\w-]+\)/, 0.4],
    ['a link to an item', /\]\(\w+\/[\w-]+#/, 0.4],
    ['a tag on one line', /%\}.+\{% \//, 0.5],
    ['a folded description', /^description: >/m, 0.5],
    ['a quoted title', /^title: ["']/m, 0.3],
    ['a block list', /^tags:\n {2}- /m, 0.2],
    ['a flow list', /^tags: \[/m, 0.5],
    ['a date', /^date: /m, 0.3],
    ['a nested map', /^review:\n {2}\w/m, 0.15],
  ])('has %s', (_, pattern, share) => {
    expect(getShare(texts, pattern)).toBeGreaterThan(share);
  });

  test('takes about 2 kB a document', () => {
    expect(sumBytes(texts) / texts.length).toBeGreaterThan(1900);
    expect(sumBytes(texts) / texts.length).toBeLessThan(2200);
  });

  test('hardly ever repeats a body, which a cache could exploit', () => {
    const bodies = texts.join('').match(/(?<=\{% (requirement|criterion) .*?%\})[^]*?\{% \//g)!;
    expect(new Set(bodies).size / bodies.length).toBeGreaterThan(0.98);
  });

  test('is the same on every run, and no two documents share a path', () => {
    expect(generateSpec(400)).toEqual(files);
    expect(Object.keys(generateSpec(2040))).toHaveLength(2040);
  });
});

describe('the generated Markdown', () => {
  const texts = Object.values(generateMarkdown(600));

  test('is read as one document a file, with no diagnostic', async () => {
    const { spec, problems } = await load(generateMarkdown(12));
    expect(problems).toEqual([]);
    expect(spec.documents).toHaveLength(12);
  });

  test.each<(typeof PROSE)[number]>([
    ...PROSE,
    ['a link to another file', /\]\([\w./-]+\.md\)/, 0.5],
    ['a task list', /^\* \[x\] /m, 0.2],
    ['HTML', /<details>|<kbd>|<img /, 0.2],
  ])('has %s', (_, pattern, share) => {
    expect(getShare(texts, pattern)).toBeGreaterThan(share);
  });

  test('takes 2.7 MB, with a long tail of large files', () => {
    expect(sumBytes(texts) / 1e6).toBeCloseTo(2.7, 1);
    const sizes = texts.map(({ length }) => length).sort((a, b) => a - b);
    expect(sizes.at(-1)! / sizes[300]!).toBeGreaterThan(20);
  });
});

describe('the generated convention projects', () => {
  const sumMatching = (files: Record<string, string>, pattern: RegExp) =>
    sumBytes(Object.keys(files).flatMap((path) => (pattern.test(path) ? (files[path] ?? '') : [])));

  test('OpenSpec has the stated size, and no diagnostic', async () => {
    const files = generateOpenSpec();
    const { spec, problems } = await load(files);
    expect(problems).toEqual([]);
    expect(['requirement', 'task'].map((tag) => spec.items(tag).length)).toEqual([252, 440]);
    expect(sumMatching(files, /^openspec\/(specs|changes\/change)/) / 1e6).toBeCloseTo(0.7, 1);
  });

  test('spec-kit has the stated size', () => {
    const files = generateSpecKit();
    expect(sumMatching(files, /\.md$/)).toBeGreaterThan(5e6);
    const code = Object.keys(files).flatMap((path) => (path.endsWith('.go') ? files[path] : []));
    expect(code.join('').match(/FR-\d+/g)).toHaveLength(3000);
  });
});
