// Where Markdoc reads a file without an error, we must read the same tree from it.
import Markdoc from '@markdoc/markdoc';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createRegistry } from '../../builtins.js';
import { resolveConfig } from '../../config/resolve.js';
import { forEachNode, isParent } from '../../core/ast-walker.js';
import { LineIndex } from '../../core/position.js';
import type { Content } from '../../core/tag.js';
import { readBody } from './body.js';

const config = resolveConfig({}, process.cwd());
const registry = createRegistry();

function read(text: string) {
  const problems: unknown[] = [];
  const body = readBody(
    {
      config,
      registry,
      text,
      lines: new LineIndex(text),
      variables: {},
      written: new Map(),
      report: (problem) => problems.push(problem),
      readText: () => undefined,
      readInstruction: () => undefined,
    },
    0,
  );
  return { body, problems };
}

const indent = (text: string, first: string, rest = first) =>
  text.replace(/^/gm, (_, at) => (at === 0 ? first : rest));

const value = fc.constantFrom(
  ...['"a"', '"x %} y"', '"é 借"', String.raw`"q\"uote\\"`, '"{% no"', '""'],
  ...['12', '-1.5', 'true', 'false', '[1, "b", [true]]', '{a: 1, "b c": "d"}'],
);
const attributes = fc
  .uniqueArray(fc.tuple(fc.constantFrom('id', 'label', 'data-x'), value), {
    selector: ([name]) => name,
  })
  .map((pairs) => pairs.map(([name, written]) => ` ${name}=${written}`).join(''));

const word = fc.oneof(
  fc.constantFrom(
    ...[
      'loan',
      'café',
      '借りる',
      '🙂',
      'a_b',
      '2 * 3',
      '&amp;',
      '\\*',
      '\\{% x',
      '100%',
      '{a}',
      'so!',
    ],
    ...['**bold**', '_soft_', '***both***', '~~gone~~', '`a {% b %}`', '``a ` b``', '[not a link]'],
    ...['[text](a/b)', '[*x* `]`](<c d> "T")', '[by][label]', '![alt](p.png)', '<https://a.b/c>'],
    '[![alt](q.png)](e/f#g)',
  ),
  attributes.map((written) => `{% link${written} /%}`),
  attributes.map((written) => `{% marker${written} %}a *note*{% /marker %}`),
);
const sentence = fc.array(word, { maxLength: 4 }).map((words) => ['So', ...words].join(' '));

const { blocks } = fc.letrec<{ blocks: string; block: string; nested: string }>((tie) => ({
  blocks: fc.array(tie('block'), { minLength: 1, maxLength: 3 }).map((all) => all.join('\n\n')),
  nested: fc.tuple(sentence, tie('block')).map((parts) => parts.join('\n\n')),
  block: fc.oneof(
    { maxDepth: 3, depthSize: 'large' },
    fc.array(sentence, { minLength: 1, maxLength: 3 }).map((lines) => lines.join('\n')),
    fc.tuple(sentence, sentence).map((lines) => lines.join('\\\n')),
    sentence.map((text) => `### ${text}`),
    fc.constantFrom('***', '```js\na | b\n\n  c\n```', '~~~~\n```\n<!-- d -->\n~~~~'),
    fc.tuple(sentence, sentence).map(([a, b]) => `| A | B |\n|:-|-:|\n| ${a} | ${b} |`),
    tie('nested').map((text) => indent(text, '> ')),
    fc
      .tuple(
        fc.constantFrom('- ', '3. '),
        fc.array(fc.oneof(sentence, tie('nested')), { minLength: 1, maxLength: 3 }),
      )
      .map(([marker, items]) =>
        items.map((item) => indent(item, marker, ' '.repeat(marker.length))).join('\n'),
      ),
    fc
      .tuple(
        fc.constantFrom('example', 'explanation'),
        attributes,
        tie('blocks'),
        fc.constantFrom('\n', '\n\n'),
      )
      .map(([name, written, body, gap]) =>
        [`{% ${name}${written} %}`, body, `{% /${name} %}`].join(gap),
      ),
  ),
}));
const file = blocks.map((text) => `[label]: by/reference\n\n${text}\n`);

/** Both trees are reduced to nested lists. Neither side's paragraphs and wrappers count. */
function join(parts: unknown[]) {
  const joined: unknown[] = [];
  for (const part of parts) {
    if (typeof part === 'string' && typeof joined.at(-1) === 'string')
      joined.push(joined.pop() + part);
    else joined.push(part);
  }
  return joined;
}

function fromMarkdoc({ type, tag, attributes: given, children }: Markdoc.Node): unknown[] {
  const inner = type === 'fence' ? [] : join(children.flatMap(fromMarkdoc));
  if (type === 'text') return [given.content];
  if (type === 'softbreak') return ['\n'];
  if (type === 'inline') return [['text', inner]];
  if (['document', 'paragraph', 'thead', 'tbody'].includes(type)) return inner;
  const facts: Record<string, unknown> = {
    tag: [tag, given],
    heading: given.level,
    list: given.ordered ? (given.start ?? 1) : undefined,
    fence: [given.language, given.content?.trimEnd()],
    code: given.content,
    link: [given.href, given.title],
    image: [given.src, given.alt],
  };
  return [[type === 'th' ? 'td' : type, facts[type], inner]];
}

const MARKDOC_NAMES: Record<string, string> = {
  listItem: 'item',
  tableRow: 'tr',
  tableCell: 'td',
  emphasis: 'em',
  delete: 's',
  break: 'hardbreak',
  thematicBreak: 'hr',
  code: 'fence',
  inlineCode: 'code',
};

function getFacts(node: Content): unknown {
  switch (node.type) {
    case 'tag':
      return [node.name, node.attributes];
    case 'heading':
      return node.depth;
    case 'list':
      return node.start;
    case 'code':
      return [node.lang, node.value];
    case 'inlineCode':
      return node.value;
    case 'link':
      return [node.url.replace(/^\ufdd2LABEL$/, 'by/reference'), node.title];
    case 'image':
      return [node.url, node.alt];
    default:
      return undefined;
  }
}

function fromOurs(node: Content): unknown[] {
  const { type } = node;
  if (type === 'definition') return [];
  if (type === 'text') return [node.value];
  const parent = type === 'tag' && node.inline ? node.children[0] : node;
  const children: Content[] = parent && isParent(parent) ? parent.children : [];
  const inner = join(children.flatMap(fromOurs));
  if (type === 'paragraph') return [['text', inner]];
  const holdsText = type === 'heading' || type === 'tableCell';
  return [[MARKDOC_NAMES[type] ?? type, getFacts(node), holdsText ? [['text', inner]] : inner]];
}

const RUNS = { seed: 2026, numRuns: Number(process.env.STARSPEC_RUNS ?? 200) };

test('the tree is the one that Markdoc.parse gives', () => {
  fc.assert(
    fc.property(file, (text) => {
      const expected = Markdoc.parse(text);
      expect([...expected.walk()].flatMap(({ errors }) => errors)).toEqual([]);
      const { body, problems } = read(text);
      expect(problems).toEqual([]);
      expect(body.flatMap(fromOurs)).toEqual(fromMarkdoc(expected));
    }),
    RUNS,
  );
});

test('every position is that of its own text, also around variables and comments', () => {
  const edited = file.map((text) => text.replaceAll('loan', 'a<!-- b -->{% default(null, "c") %}'));
  fc.assert(
    fc.property(edited, (text) => {
      const lines = new LineIndex(text);
      const starts: number[] = [];
      const from = (at: { line: number; column: number }) => text.slice(lines.offset(at));
      forEachNode(read(text).body, (node) => {
        if (node.type === 'tag') {
          expect(from(node.at)).toMatch(new RegExp(`^\\{% ${node.name}`));
          expect(text.slice(0, lines.offset(node.end))).toMatch(/%\}$/);
          for (const [name, at] of Object.entries(node.attributeAt))
            expect(from(at)).toMatch(new RegExp(`^${name}=`));
          starts.push(lines.offset(node.at));
        } else if (node.type === 'code') {
          expect(from(node.data!.at!).split('\n')[0]).toBe(node.value.split('\n')[0]);
        } else if (node.type === 'heading' || node.type === 'link' || node.type === 'image') {
          const opening = {
            heading: /^### /,
            image: /^!\[alt\]/,
            link: /^(\[(text|\*x|by|!)|<https)/,
          };
          expect(from(node.position!.start)).toMatch(opening[node.type]);
          starts.push(lines.offset(node.position!.start));
          if (node.type === 'heading' || /^(https|\ufdd2)/.test(node.url)) return;
          expect(from(node.data!.urlAt!).startsWith(decodeURI(node.url))).toBe(true);
        }
      });
      expect(starts).toEqual([...new Set(starts)].sort((a, b) => a - b));
    }),
    RUNS,
  );
});
