import fc from 'fast-check';
import { expect, test } from 'vitest';
import { exampleSources } from '#testing/example.js';
import { renderMdx } from '#testing/mdx.js';
import { build } from '#testing/project.js';

const ROUNDS = Number(process.env.STARSPEC_RUNS ?? 2);
const { sources, config } = await exampleSources();

const JUNK = [
  ...'"\'`{}<>[]|\\#:/\n\t\r\0*-=&$.',
  ...[
    '{%',
    '%}',
    '/%}',
    '{% /',
    '```',
    '---',
    '<!--',
    '\n\n',
    '\n    ',
    '\n> ',
    '\n- ',
    'import ',
    '../',
    '😀',
  ],
  ...[
    ' scope="agent"',
    ' scope="internal"',
    ' id=""',
    ' id=1',
    ' id=[1]',
    ' label={a: 1}',
    ' type=null',
    '{% if true %}',
    '{% else /%}',
    '{% table %}',
  ],
];

const edit = fc.record({
  at: fc.nat(9999),
  kind: fc.constantFrom('insert', 'insert', 'cut', 'drop line', 'repeat line', 'attribute'),
  junk: fc.constantFrom(...JUNK),
  length: fc.integer({ min: 1, max: 30 }),
});

function mutate(
  text: string,
  { at, kind, junk, length }: typeof edit extends fc.Arbitrary<infer E> ? E : never,
) {
  const offset = Math.floor((at / 10_000) * text.length);
  const [before, after] = [text.slice(0, offset), text.slice(offset)];
  if (kind === 'insert') return before + junk + after;
  if (kind === 'cut') return before + after.slice(length);
  if (kind === 'attribute') return before + after.replace(/(?= \/?%\})/, () => junk);
  return before + after.replace(/\n.*/, (line) => (kind === 'drop line' ? '' : line + line));
}

test('no damage to the example makes the compiler throw, or gives a page that does not render', async () => {
  for (let round = 0; round < ROUNDS; round++) {
    const damaged = Object.entries(sources).map(([path, bytes], index) => {
      const edits = fc.sample(fc.noBias(edit), {
        seed: round * 1000 + index,
        numRuns: 1 + ((index + round) % 3),
      });
      return [path, /\.(png|svg|jpg)$/.test(path) ? bytes : edits.reduce(mutate, String(bytes))];
    });
    const { diagnostics, files } = await build(Object.fromEntries(damaged), config);
    expect(
      diagnostics.filter(({ code }) => code === 'internal-error'),
      `round ${round}`,
    ).toEqual([]);
    expect(diagnostics.filter(({ line, column }) => !(line >= 1 && column >= 1))).toEqual([]);
    for (const [path, text] of files) {
      if (!path.endsWith('.mdx') || path.includes('showroom')) continue;
      await expect(renderMdx(String(text)), `round ${round}: ${path}`).resolves.toBeTypeOf(
        'string',
      );
    }
  }
});
