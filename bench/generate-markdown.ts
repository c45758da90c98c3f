// Generates plain Markdown files like a repository's READMEs, decision records and design notes.
import { posix } from 'node:path';
import { writeFrontMatter } from './front-matter.js';
import { ProseWriter } from './prose.js';
import { Random, range } from './random.js';
import { capitalise, numberToWord } from './words.js';

/** A `.md` file is a document only if its folder or its front matter gives it a type. */
const FOLDERS = ['personas', 'personas/archive', 'personas', 'decisions'];

const MEDIAN_BYTES = 2340;

function getPath(index: number): string {
  return `${FOLDERS[index % FOLDERS.length]}/note-${numberToWord(index)}.md`;
}

/** Sizes are log-logistic: most files take a page or two, and a few take tens of pages. */
function getSize(index: number, count: number): number {
  const rank = (((index * 7919) % count) + 0.5) / count;
  return MEDIAN_BYTES * (rank / (1 - rank)) ** 0.55;
}

function writeHtml(random: Random, prose: ProseWriter): string {
  const summary = (): string => `<summary>How to ${prose.phrase()}</summary>`;
  return random.choose([
    [2, () => `<details>\n${summary()}\n\n${prose.paragraph(1, 3)}\n\n</details>`],
    [1, () => `<p align="center">\n  <img src="${prose.url()}" alt="Screen" width="480">\n</p>`],
    [1, () => `<!-- TODO: explain how to ${prose.phrase()} -->`],
    [2, () => `Press <kbd>Ctrl</kbd>+<kbd>S</kbd> to ${prose.phrase()}.<br>${prose.sentence()}`],
  ]);
}

function writeSection(random: Random, prose: ProseWriter): string[] {
  const writeBlock = (): string =>
    random.choose([
      [40, () => prose.paragraph(1, 6)],
      [16, () => prose.list(() => '-', 7)],
      [5, () => prose.list((index) => `${index + 1}.`, 6)],
      [4, () => prose.list(() => random.pick(['* [ ]', '* [x]']), 6)],
      [7, () => prose.table(9)],
      [15, () => prose.fence(10)],
      [4, () => `> ${prose.sentence()}\n>\n> ${prose.sentence()}`],
      [5, () => writeHtml(random, prose)],
      [3, () => `See ${prose.url()} and <${prose.url()}>, ~~not the wiki~~.`],
      [1, () => '---'],
    ]);
  const heading = `${random.pick(['##', '##', '###'])} ${capitalise(prose.phrase())}`;
  return [heading, ...random.repeat(1, 4, writeBlock)];
}

function writeFile(index: number, count: number): string {
  const random = new Random(index);
  const folder = posix.dirname(getPath(index));
  const targets = range(5).map(() => posix.relative(folder, getPath(random.between(0, count - 1))));
  const prose = new ProseWriter(random, targets);
  const id = `note-${numberToWord(index)}`;
  const blocks = [`# How to ${prose.phrase()}`, prose.paragraph(1, 3)];
  if (getPath(index).startsWith('decisions/'))
    blocks.unshift(writeFrontMatter(random, { type: 'article', id, context: [] }));
  else if (random.chance(0.2)) blocks.push(`[![Build](${prose.url()})](${prose.url()})`);
  const size = getSize(index, count);
  while (blocks.join('\n\n').length < size) blocks.push(...writeSection(random, prose));
  return `${[...blocks, ...prose.takeDefinitions()].join('\n\n')}\n`;
}

/** The files by path. 600 of them take 2.7 MB. */
export function generateMarkdown(count: number): Record<string, string> {
  return Object.fromEntries(
    range(count).map((index) => [`specs/${getPath(index)}`, writeFile(index, count)]),
  );
}
