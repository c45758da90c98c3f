import { toHtml } from 'hast-util-to-html';
import { Parser } from 'htmlparser2';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { gfmFromMarkdown } from 'mdast-util-gfm';
import { toHast } from 'mdast-util-to-hast';
import { gfm } from 'micromark-extension-gfm';
import { expect, test } from 'vitest';
import { exampleSources } from '#testing/example.js';
import { renderMdx } from '#testing/mdx.js';
import { build } from '#testing/project.js';
import { toCommonMark } from './commonmark.js';

function renderCommonMark(markdown: string): string {
  const tree = fromMarkdown(markdown, {
    extensions: [gfm()],
    mdastExtensions: [gfmFromMarkdown()],
  });
  return toHtml(toHast(tree, { allowDangerousHtml: true }), { allowDangerousHtml: true });
}

/** White space is dropped only between rows and cells, and beside what stays Markdown. */
function domOf(html: string): string {
  let dom = '';
  new Parser({
    // Starlight adds `dir` to an MDX page later.
    onopentag: (name, attributes) =>
      (dom += `\0<${name} ${JSON.stringify({ ...attributes, dir: undefined })}>`),
    onclosetag: (name) => (dom += `\0</${name}>`),
    ontext: (text) => (dom += text),
  }).end(html);
  return dom
    .replace(/\s*(\0<(?:h\d|pre) )/g, '$1')
    .replace(/(\0<\/(?:h\d|pre)>)\s*/g, '$1')
    .replace(/\n(\0<\/?t(?:able|head|body|r|h|d)\b)/g, '$1')
    .trim();
}

async function expectSameDom(mdx: string): Promise<void> {
  expect(domOf(renderCommonMark(toCommonMark(mdx).markdown))).toBe(domOf(await renderMdx(mdx)));
}

const TEXT = String.raw`\<script>alert(1)\</script> \<!-- \&amp; \*a\* \{b} \:c $d$ \[e]\(f) \\ \#`;

test.each([
  ['a paragraph', TEXT],
  ['a heading', `## ${TEXT} <span id="a" /> \`<b>{c}\` <b title="&#xA;&#xA;*">d</b>`],
  ['an element', `<div>${TEXT}</div>`],
  ['an attribute', '<div title="&#x22;><script>&#xA;&#xA;# a &#x26;amp;" hidden />'],
  ['blank lines in text', '<pre>a&#xA;&#xA;# b&#xA;&#xA;    \\*c\\*</pre>'],
  ['a fence in a list', '- a\n\n  ````html\n  </div>\n\n  ```\n  ````\n\n  <b>b</b> \\*c\\*\n- d'],
  ['a fence in an element', '<details>\n\n```\n\n<b>\n```\n\n<span>\\*a\\*</span>\n\n</details>'],
  ['a table', '| a | b |\n| :- | -: |\n| <i /> c<br />d | `e\\|f` |'],
  ['tasks and a quotation', '- [x] a\n- [ ] <b>b</b>\n\n> ### c\n>\n> <b>d</b> <i>e</i>'],
])('%s reads as it does in MDX', (_, mdx) => expectSameDom(mdx));

test('headings and fences stay Markdown, and the headings are listed as text', () => {
  const page = toCommonMark('<div>\n\n## GET `/a`/\\{id}\n\n```js\nb\n```\n\n</div>');
  expect(page).toEqual({
    markdown: '<!-- --><div>\n\n## GET `/a`/\\{id}\n\n```js\nb\n```\n\n<!-- --></div>\n',
    headings: ['GET /a/{id}'],
  });
});

test("a page of each of the example's sections reads as it does in MDX", async () => {
  const { sources, config } = await exampleSources();
  const { files, spec } = await build(sources, config);
  const bySection = new Map<string | undefined, string>();
  for (const [path, text] of files) {
    const section = path.slice(spec.config.docsDir.length).split('/')[1];
    if (path.endsWith('.mdx')) bySection.set(section, String(text));
  }
  expect(bySection.size).toBeGreaterThan(20);
  for (const page of bySection.values())
    await expectSameDom(page.replace(/^---\n[^]*?\n---\n/, ''));
}, 120_000);
