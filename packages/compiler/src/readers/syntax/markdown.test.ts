import fc from 'fast-check';
import type { Nodes } from 'mdast';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { gfmFromMarkdown } from 'mdast-util-gfm';
import { gfm } from 'micromark-extension-gfm';
import { expect, test } from 'vitest';
import { buildArtifacts, formatBuiltDiagnostics } from '#testing/artifacts.js';
import { describeTree, hostileTree } from '#testing/markdown-trees.js';
import { forEachNode } from '../../core/ast-walker.js';
import { PORTABLE_MARKDOWN } from '../../render/markdown/dialects.js';
import { writeMarkdown } from '../../render/markdown/write.js';
import { parseGfm } from './markdown-parser.js';
import { parseMarkdown } from './markdown.js';

const RUNS = { seed: 5, numRuns: Number(process.env.STARSPEC_RUNS ?? 200) };

function parseWithMicromark(text: string): Nodes {
  return fromMarkdown(text, { extensions: [gfm()], mdastExtensions: [gfmFromMarkdown()] });
}

const phrase = fc.constantFrom(
  ...[
    'word',
    'é',
    '借書',
    '😀',
    '\t',
    '*a*',
    '**😀**',
    '~~a~~',
    '`借`',
    '\\*',
    '&amp;',
    '<b>',
    'a\\\nb',
  ],
  ...[
    '[a](b.md "c")',
    '![😀](<a b>)',
    '[ref]',
    '[^note]',
    '[😀[^note]](b.md)',
    '[[^note] *a[^note]*][ref]',
    '[a[^note]]',
    '<https://a.bc>',
    'https://a.bc/d',
    'a@b.cd',
  ],
  ...['"quoted" -- ...', '$a$', '{#id}', ':name[a]', '^a^', '[[page]]', '\0'],
);
const line = fc
  .array(phrase, { minLength: 1, maxLength: 5 })
  .map((parts) => `A ${parts.join(' ')} z`);
const block = fc
  .tuple(
    fc.constantFrom('', '# ', '- ', '-\t', '1. ', '> ', '> - ', '- [x] ', '    ', '[^note]: '),
    line,
  )
  .map((parts) => parts.join(''));
const fixed = fc.constantFrom(
  '---\na: b\n---',
  '+++\na\n+++',
  '```js a\n😀\n```',
  '|借|b|\n|-|:-|\n|😀|`c`|',
);

test('prose gives the same tree as in micromark, with the same positions', () => {
  const blocks = fc.array(fc.oneof(block, block, fixed), { minLength: 1, maxLength: 5 });
  fc.assert(
    fc.property(blocks, (parts) => {
      const text = `${parts.join('\n\n')}\n\n[ref]: /a\n`;
      expect(parseGfm(text)).toEqual(parseWithMicromark(text));
    }),
    RUNS,
  );
});

test('hostile text gives the same tree as in micromark', () => {
  // The two differ about where an address ends among punctuation, and satteri lets no link
  // end in a break. Footnotes are compared in the test above.
  const texts = hostileTree.map((tree) =>
    writeMarkdown(tree, PORTABLE_MARKDOWN)
      .replace(/www|https/g, 'a')
      .replace(/[@^]|\\(?=\n)/g, ','),
  );
  fc.assert(
    fc.property(texts, (text) => {
      expect(describeTree([parseGfm(text)]), text).toBe(describeTree([parseWithMicromark(text)]));
    }),
    RUNS,
  );
});

test('a link with a footnote in its text is checked', async () => {
  const text = '# Renew\n\n[The rules[^1]](./gone.md)\n\n[^1]: Of 2024.\n';
  const built = await buildArtifacts({ 'specs/stories/renew.md': text });
  expect(formatBuiltDiagnostics(built)).toContainEqual(
    expect.stringMatching('^specs/stories/renew.md:3:17 warning unresolved-ref'),
  );
});

test('the tree is plain data', () => {
  const nodes = parseMarkdown('# A\n\n- [b](c)\n');
  forEachNode(nodes, (node) => {
    for (const field of Object.values(Object.getOwnPropertyDescriptors(node)))
      expect(field).toMatchObject({ writable: true, enumerable: true });
  });
  expect(JSON.parse(JSON.stringify(nodes))).toEqual(nodes);
});

test('an address does not take in the cells after it', () => {
  const rows = ['|https://a.bc|www.a.bc|', '|-|-|', '|(https://www.a.bc)|[a](https://www.a.bc)|'];
  expect(
    writeMarkdown(parseMarkdown(`${rows.join('\n')}\n|<https://www.a.bc>|\`http://a\`|`)),
  ).toBe(
    '| https://a.bc | www.a.bc |\n| - | - |\n| (https://www.a.bc) | [a](https://www.a.bc) |\n| <https://www.a.bc> | `http://a` |',
  );
});

test.each([
  ['quotes', '>'.repeat(300_000), 'nests deeper'],
  ['lists', `${'-\t'.repeat(300_000)}a`, 'nests deeper'],
  ['lists in a footnote', `[^a]: ${'- '.repeat(300_000)}a`, 'nests deeper'],
  ['a few emphases', `${'*a '.repeat(200)}${' a*'.repeat(200)}`, 'nests deeper'],
  ['emphases', `${'*a\n'.repeat(600_000)}${'a*\n'.repeat(600_000)}`, 'Split it'],
  ['images', `${'!['.repeat(300_000)}a${'](b)'.repeat(300_000)}`, 'Split it'],
  ['underscores', 'a_'.repeat(300_000), 'Split it'],
  ['addresses', '(http://'.repeat(300_000), 'Split it'],
])('endless %s are an error at their line', async (_, text, words) => {
  const built = await buildArtifacts({ 'specs/stories/renew.md': `# Renew\n\n${text}` });
  expect(formatBuiltDiagnostics(built)).toEqual([
    expect.stringMatching(`^specs/stories/renew.md:3:\\d+ error limit-exceeded: .*${words}`),
  ]);
});

test('any number of marks may be in code, or in the items of a list', () => {
  const text = `\`\`\`\n${'a_'.repeat(20_000)}\n\`\`\`\n\n${'* **a**\n'.repeat(5000)}`;
  expect(parseMarkdown(text).map(({ type }) => type)).toEqual(['code', 'list']);
});
