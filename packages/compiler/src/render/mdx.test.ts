import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { renderMdx, textOfHtml } from '#testing/mdx.js';
import { build, doc } from '#testing/project.js';
import {
  bullets,
  card,
  code,
  fence,
  heading,
  hyperlink,
  inline,
  paragraph,
  strong,
  table,
} from './elements.js';
import { toBlockContent, type Child } from './markdown/children.js';
import { serialisePage, toMdx } from './mdx.js';

const RUNS = Number(process.env.STARSPEC_RUNS ?? 100);
const PIECES = [
  ...'{}<>[]()*_`~|\\&#!:;=+-."\'$@/ \t\n',
  ...[
    'import ',
    'export ',
    '{id}',
    '<script>',
    '</div>',
    'event:created',
    '::note',
    ':::',
    '&amp;',
    '&#35;',
  ],
  ...[
    '---',
    '```',
    '1. ',
    '- ',
    '[^1]',
    '{% x %}',
    '<!--',
    '10:30',
    'www.a.bc',
    'a@b.cd',
    'https://a.bc',
    'word',
    'é',
    '借',
    '😀',
  ],
];
const anyText = fc
  .array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 6 })
  .map((parts) => parts.join(''))
  .filter((text) => text.trim() !== '');
const squeezed = (text: string) => text.replace(/\s+/g, ' ').trim();
const shown = async (content: Child) => textOfHtml(await renderMdx(toMdx(toBlockContent(content))));

test.each(
  Object.entries<(text: string) => Child>({
    paragraph: (text) => paragraph(text),
    heading: (text) => heading(2, text),
    'list item': (text) => bullets([text]),
    'table head': (text) => table([text], [[inline('span', {})]]),
    'code in a cell': (text) => table([''], [[code(text)]]),
    'card title': (text) => card({ title: text }),
    strong: (text) => strong(text),
    link: (text) => hyperlink('/a', text),
    fence: (text) => card({}, fence(text)),
  }),
)('any text in a %s comes out as the same text', async (_, place) => {
  await fc.assert(
    fc.asyncProperty(anyText, async (text) => {
      expect(await shown(place(text))).toBe(squeezed(text));
    }),
    { seed: 7, numRuns: RUNS },
  );
});

test('neighbouring texts, code and emphasis stay apart', async () => {
  const part = fc.tuple(fc.constantFrom<(text: string) => Child>(String, code, strong), anyText);
  await fc.assert(
    fc.asyncProperty(fc.array(part, { minLength: 2, maxLength: 4 }), async (parts) => {
      const text = await shown(paragraph(parts.map(([wrap, each]) => wrap(each))));
      expect(text.replace(/\s/g, '')).toBe(
        parts
          .map(([, each]) => each)
          .join('')
          .replace(/\s/g, ''),
      );
    }),
    { seed: 7, numRuns: RUNS },
  );
});

test('any text in an attribute or a title comes out as the same text', async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.oneof(anyText, fc.string({ unit: 'binary' })),
      anyText,
      async (title, value) => {
        const page = serialisePage({
          slug: 'a',
          title,
          content: table(['A'], [[inline('span', { title: value })]]),
          files: [],
        });
        expect(parse(page.split(/^---$/m)[1]!).title).toBe(title);
        const written = /title="([^"]*)"/.exec(await renderMdx(page))![1]!;
        expect(textOfHtml(written)).toBe(squeezed(value));
      },
    ),
    { seed: 7, numRuns: RUNS },
  );
});

test('any text goes from a source file to its page, as title, label, prose and cell', async () => {
  const texts = fc.sample(anyText.map(squeezed), { seed: 7, numRuns: 40 });
  const escaped = (text: string) => text.replace(/[!-/:-@[-`{-~]/g, '\\$&');
  const files = texts.map((text, index) =>
    doc(
      'manifest',
      `m${index}`,
      `{% value id="a" label=${JSON.stringify(text)} %}${escaped(text)}{% /value %}\n\n| Head |\n|-|\n| ${escaped(text).replace(/\\\\$/, '&#92;')} |`,
      `title: ${JSON.stringify(text)}`,
    ),
  );
  const { problems, page, text: textOf } = await build(Object.assign({}, ...files));
  expect(problems).toEqual([]);
  for (const [index, text] of texts.entries()) {
    expect(parse(page(`manifests/m${index}`).split(/^---$/m)[1]!).title).toBe(text);
    expect(await textOf(`manifests/m${index}`)).toBe(
      `manifest Values ${text} ${text} Head ${text}`,
    );
  }
});
