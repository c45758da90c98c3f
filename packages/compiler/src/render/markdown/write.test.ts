import { createProcessor } from '@mdx-js/mdx';
import fc from 'fast-check';
import type { Nodes } from 'mdast';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { gfmFromMarkdown, gfmToMarkdown } from 'mdast-util-gfm';
import { toMarkdown } from 'mdast-util-to-markdown';
import { gfm } from 'micromark-extension-gfm';
import remarkDirective from 'remark-directive';
import remarkGfm from 'remark-gfm';
import { expect, test } from 'vitest';
import { describeTree, hostileText, hostileTree } from '#testing/markdown-trees.js';
import type { Content } from '../../core/tag.js';
import { block, bullets, code, fence, hyperlink, paragraph, strong } from '../elements.js';
import { MARKDOWN, MDX, PORTABLE_MARKDOWN } from './dialects.js';
import { writeMarkdown } from './write.js';

const RUNS = { seed: 11, numRuns: Number(process.env.STARSPEC_RUNS ?? 150) };
const mdx = createProcessor({ remarkPlugins: [remarkGfm, remarkDirective] });

function change(nodes: readonly Nodes[], each: (node: Nodes) => Nodes[]): Content[] {
  return nodes.flatMap((node) =>
    each('children' in node ? ({ ...node, children: change(node.children, each) } as Nodes) : node),
  ) as Content[];
}

/** GFM makes a link of an address in a text even when it is escaped, and gives it no position. */
function unlinkAddresses(nodes: Content[]): Content[] {
  return change(nodes, (node) => (node.type === 'link' && !node.position ? node.children : [node]));
}

function parseGfm(text: string, findsAddresses = false): Content[] {
  const disable = {
    null: findsAddresses ? [] : ['emailAutolink', 'protocolAutolink', 'wwwAutolink'],
  };
  const options = { extensions: [gfm(), { disable }], mdastExtensions: [gfmFromMarkdown()] };
  return unlinkAddresses(fromMarkdown(text, options).children);
}

/** Markdown has no break in a heading or a cell, or at the end of a paragraph. */
function removeImpossibleBreaks(tree: Content[]): Content[] {
  const toSpace = (node: Nodes): Nodes[] => [
    node.type === 'break' ? { type: 'text', value: ' ' } : node,
  ];
  return change(tree, (node) => {
    if (node.type === 'heading' || node.type === 'tableCell')
      return [{ ...node, children: change(node.children, toSpace) } as Nodes];
    if (node.type !== 'paragraph') return [node];
    const end = node.children.findLastIndex((child) => child.type !== 'break') + 1;
    return [
      { ...node, children: end ? node.children.slice(0, end) : [{ type: 'text', value: 'a' }] },
    ];
  });
}

/** MDX makes a block of an element that is alone on its line. */
function ignoreParagraphsOfElements(tree: Content[]): Content[] {
  return change(tree, (node) =>
    node.type === 'paragraph'
      ? [{ ...node, children: [...node.children, { type: 'text', value: '.' }] }]
      : [node],
  );
}

test('any tree is read back from MDX, with no expression, import or directive', () => {
  fc.assert(
    fc.property(hostileTree.map(ignoreParagraphsOfElements), (tree) => {
      const text = writeMarkdown(tree, MDX);
      expect(describeTree(unlinkAddresses(mdx.parse(text).children)), text).toBe(
        describeTree(tree),
      );
    }),
    RUNS,
  );
});

test.each([
  ['Markdown', MARKDOWN],
  ['portable Markdown', PORTABLE_MARKDOWN],
])('any tree is read back from %s', (_, dialect) => {
  fc.assert(
    fc.property(hostileTree.map(removeImpossibleBreaks), (tree) => {
      const text = writeMarkdown(tree, dialect);
      expect(describeTree(parseGfm(text, dialect !== MARKDOWN)), text).toBe(describeTree(tree));
    }),
    RUNS,
  );
});

test('a text takes no more characters than mdast-util-to-markdown gives it', () => {
  fc.assert(
    fc.property(hostileText, (text) => {
      const children = [paragraph(text.replace(/[\r\n]/g, ' ').replaceAll('<1@', ''))];
      const theirs = toMarkdown({ type: 'root', children }, { extensions: [gfmToMarkdown()] });
      expect(writeMarkdown(children).length, theirs).toBeLessThan(theirs.length);
    }),
    RUNS,
  );
});

test.each([
  'See https://a.bc/x_y?a=1&b=2, write to a.b@c.de, or ask R&D: 1 < 2 and {id} is snake_case.',
  '<https://a.bc/_x_> and <a@b.cd> and [text](https://a.bc/?a=1&b=2 "Title") and ![alt](<a b.png>)',
  '***both***, **_both_**, in**side**, ~~gone~~ and `` `ticks` ``\\\nnext line',
  '- a\n  - b\n    ```js title="x"\n    code\n\n    ```\n- [x] done\n\n* apart',
  '9. loose\n\n   more\n\n10. list\n\n1) apart',
  '> quote\n>\n> - item\n\n---\n\n## Heading',
  '| a | b |\n| :- | -: |\n| `x\\|y` | |',
  'Noted[^n] in [text][label] and [label][].\n\n[^n]: One\n\n    Two\n\n[label]: /a',
  '<details><summary>Raw</summary>\n\ntext\n\n</details>',
])('ordinary Markdown is written as it was: %j', (text) => {
  expect(writeMarkdown(parseGfm(text))).toBe(text);
});

test("a plugin's HTML is text in MDX, and its code is never written", () => {
  const html: Content = { type: 'html', value: '<b>{x}</b>' };
  expect(writeMarkdown([html, block('div', {}, html)], MDX)).toBe(
    '\\<b>\\{x}\\</b>\n\n<div>\n\n\\<b>\\{x}\\</b>\n\n</div>',
  );
  expect(() => writeMarkdown([{ type: 'mdxFlowExpression', value: 'run()' }], MDX)).toThrow(
    'A node of the type "mdxFlowExpression" cannot be written as Markdown.',
  );
});

test('empty nodes are left out, and what they stood between stays apart', () => {
  const nodes = [
    bullets(['a']),
    paragraph(),
    bullets([paragraph('im', strong(code('')), 'port x', hyperlink('/a', hyperlink('/b', 'b')))]),
    { type: 'paragraph', children: [{ type: 'text', value: 'a ' }, fence('{b}')] } as Content,
  ];
  expect(writeMarkdown(nodes, MDX)).toBe('- a\n\n* &#105;mport x[b](/a)\n\na `{b}`');
});
