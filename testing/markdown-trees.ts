// Generates mdast trees full of hostile text, and compares trees by what a reader would see.
import fc from 'fast-check';
import type { Nodes, PhrasingContent, RootContent } from 'mdast';

const PIECES = [
  ...'{}<>[]()*_`~|\\&#!:;=+-."\'$@/^ \t\n\r',
  ...['import ', 'export ', '{id}', '<script>', '</div>', '<!--', '<1@a.bc>', 'a:b', '::', ':::'],
  ...['&amp;', '&#35;', '---', '```', '~~~', '1. ', '2)', '- ', '[^1]', '[x] ', ']:', '](', '-|-'],
  ...['www.a.bc', 'a@b.cd', 'https://a.bc', 'snake_case', '    ', '\u00a0', 'é', '借', '。', '😀'],
  ...Array.from({ length: 12 }, () => 'word'),
];

export const hostileText = fc
  .array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 4 })
  .map((pieces) => pieces.join(''));

function node<T>(
  type: string,
  fields: Record<string, fc.Arbitrary<unknown>> = {},
): fc.Arbitrary<T> {
  return fc.record(fields).map((values) => ({ type, ...values }) as T);
}

function list<T>(item: fc.Arbitrary<T>, minLength = 1): fc.Arbitrary<T[]> {
  return fc.array(item, { minLength, maxLength: 3 });
}

const optionalText = fc.option(hostileText, { freq: 2 });
const identifier = fc.constantFrom('a', 'b_', '{c}');
const attributes = list(
  node('mdxJsxAttribute', { name: fc.constant('title'), value: hostileText }),
  0,
).map((all) => all.slice(0, 1));

function phrasing(depth: number): fc.Arbitrary<PhrasingContent[]> {
  const text = node<PhrasingContent>('text', { value: hostileText });
  const leaf = fc.oneof(
    { arbitrary: text, weight: 8 },
    { arbitrary: node<PhrasingContent>('inlineCode', { value: hostileText }), weight: 2 },
    node<PhrasingContent>('break'),
    node<PhrasingContent>('image', { url: hostileText, alt: hostileText, title: optionalText }),
    node<PhrasingContent>('footnoteReference', { identifier }),
  );
  if (depth === 0) return list(leaf);
  const children = phrasing(depth - 1);
  const parents = fc.oneof(
    ...['emphasis', 'strong', 'delete'].map((type) => node<PhrasingContent>(type, { children })),
    node<PhrasingContent>('link', { url: hostileText, title: optionalText, children }),
    node<PhrasingContent>('linkReference', { identifier, children }),
    node<PhrasingContent>('mdxJsxTextElement', { name: fc.constant('kbd'), attributes, children }),
  );
  return list(fc.oneof(leaf, parents));
}

function blocks(depth: number, minLength = 1): fc.Arbitrary<RootContent[]> {
  const children = phrasing(depth + 1);
  const cells = fc.array(node('tableCell', { children }), { minLength: 2, maxLength: 2 });
  const leaf = fc.oneof(
    { arbitrary: node<RootContent>('paragraph', { children }), weight: 6 },
    node<RootContent>('heading', { depth: fc.integer({ min: 1, max: 6 }), children }),
    node<RootContent>('code', { value: hostileText, lang: fc.constant('js'), meta: optionalText }),
    node<RootContent>('thematicBreak'),
    node<RootContent>('table', {
      align: fc.constantFrom([null, null], ['left', 'right'], ['center', null]),
      children: list(node('tableRow', { children: cells })),
    }),
  );
  if (depth === 0) return list(leaf, minLength);
  const inner = blocks(depth - 1);
  const item = node('listItem', {
    spread: fc.boolean(),
    checked: fc.constantFrom(null, null, true, false),
    children: blocks(depth - 1, 0),
  });
  const anyList = node<RootContent>('list', {
    ordered: fc.boolean(),
    start: fc.constantFrom(1, 1, 0, 9),
    spread: fc.boolean(),
    children: list(item),
  });
  const parents = fc.oneof(
    { arbitrary: anyList, weight: 3 },
    node<RootContent>('blockquote', { children: inner }),
    node<RootContent>('mdxJsxFlowElement', {
      name: fc.constant('div'),
      attributes,
      children: inner,
    }),
  );
  return list(fc.oneof(leaf, parents), minLength);
}

/** Blocks, followed by the definitions that their references need. */
export const hostileTree: fc.Arbitrary<RootContent[]> = fc
  .tuple(blocks(2), hostileText, optionalText, phrasing(0))
  .map(([body, url, title, children]) => [
    ...body,
    ...['a', 'b_', '{c}'].flatMap((id): RootContent[] => [
      { type: 'definition', identifier: id, url, title },
      { type: 'footnoteDefinition', identifier: id, children: [{ type: 'paragraph', children }] },
    ]),
  ]);

const ELEMENTS: Record<string, string> = {
  emphasis: 'em',
  delete: 'del',
  inlineCode: 'code',
  break: 'br',
  code: 'pre',
};

function describeFields(tree: Nodes): unknown[] {
  switch (tree.type) {
    case 'link':
    case 'definition':
      return [tree.url, tree.title || null];
    case 'image':
      return [tree.url, tree.title || null, tree.alt?.replace(/\s/g, ' ') ?? ''];
    case 'heading':
      return [tree.depth];
    case 'code':
      return [tree.lang ?? null, tree.meta?.trim() || null, tree.value.replace(/\r\n?/g, '\n')];
    case 'list':
      return [tree.ordered ? (tree.start ?? 1) : null];
    case 'table':
      return tree.align ?? [];
    case 'mdxJsxFlowElement':
    case 'mdxJsxTextElement':
      return tree.attributes.map(({ value }) => value);
    default:
      return [];
  }
}

/** A Markdown parser returns each opening and closing tag as a node of its own. */
function describeHtmlTag(html: string): string {
  const [, slash, name, title, end] = /^<(\/?)(\w+)(?: title="([^"]*)")?( \/)?>$/.exec(html) ?? [];
  if (!name) return `«html ${html}»`;
  const value = title?.replace(/&#(\d+);/g, (_, code: string) => String.fromCharCode(Number(code)));
  return slash ? '»' : `«${name}${value ? JSON.stringify([value]) : ''} ${end ? '»' : ''}`;
}

/** Describes nodes so that two ways to write the same thing, such as `**` and `<strong>`, are equal. */
export function describeTree(nodes: readonly Nodes[], inLink = false): string {
  const describe = (tree: Nodes): string => {
    if (tree.type === 'text') return tree.value.replace(/[\r\n]/g, ' ');
    if (tree.type === 'html') return describeHtmlTag(tree.value);
    const isLink = tree.type === 'link' || tree.type === 'linkReference';
    let content = 'children' in tree ? describeTree(tree.children, inLink || isLink) : '';
    if (tree.type === 'inlineCode') content = tree.value.replace(/[\r\n]/g, ' ');
    if (isLink && inLink) return content;
    if (tree.type === 'tableCell') content = content.replace(/^[ \t]+|[ \t]+$/g, '');
    if (tree.type === 'listItem' && tree.children[0]?.type === 'paragraph')
      content = `${tree.checked ?? ''}${content}`;
    const name = ('name' in tree && tree.name) || (ELEMENTS[tree.type] ?? tree.type);
    const fields = describeFields(tree);
    return `«${name}${fields.length > 0 ? JSON.stringify(fields) : ''} ${content}»`;
  };
  return nodes.map(describe).join('');
}
