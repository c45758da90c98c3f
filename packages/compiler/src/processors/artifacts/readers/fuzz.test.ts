import { readdirSync, readFileSync } from 'node:fs';
import { sep } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { buildArtifacts } from '#testing/artifacts.js';

const EXAMPLE = readdirSync('content', { recursive: true, encoding: 'utf8' })
  .map((path) => `content/${path.split(sep).join('/')}`)
  .filter((path) => /\.(md|yaml|json|feature)$/.test(path))
  .sort()
  .map((path) => [path, readFileSync(path, 'utf8')] as const);

const PIECES = [
  ...[
    '',
    '\n',
    '\n\n',
    '\t',
    '  ',
    ': ',
    '- ',
    '# ',
    '---\n',
    '"',
    "'",
    '`',
    '```',
    '"""',
    '|',
    '\\',
  ],
  ...[
    '{',
    '}',
    '[',
    ']',
    '<',
    '>',
    '*',
    '&a ',
    '*a',
    '$ref: "#"',
    'null',
    '~',
    '@',
    '%',
    '../',
    '#',
  ],
  ...[
    '<b>',
    '</div>',
    '<td>',
    '<table>',
    '<!--',
    '[^1]',
    '![](',
    'import ',
    '{% x %}',
    ':a[b]',
    '😀',
  ],
  ...['__proto__', 'constructor', 'toString'],
];

const mutation = fc.tuple(fc.nat(), fc.nat(12), fc.constantFrom(...PIECES), fc.boolean());

/** Half of the edits replace a whole word, which more often leaves a file that still parses. */
function mutate(
  text: string,
  [place, length, piece, whole]: [number, number, string, boolean],
): string {
  const words = [...text.matchAll(/[\w./-]+/g)];
  const word = whole ? words[place % words.length] : undefined;
  const start = word?.index ?? place % (text.length + 1);
  return text.slice(0, start) + piece + text.slice(start + (word?.[0].length ?? length));
}

test(
  'no mutation of the example throws, and every page renders',
  { timeout: 120_000 },
  async () => {
    const edits = fc.array(fc.array(mutation, { minLength: 1, maxLength: 3 }), {
      minLength: EXAMPLE.length,
      maxLength: EXAMPLE.length,
    });
    const property = fc.asyncProperty(edits, async (all) => {
      const files = EXAMPLE.map(
        ([path, text], index) => [path, all[index]?.reduce(mutate, text) ?? text] as const,
      );
      const built = await buildArtifacts(Object.fromEntries(files));
      expect(built.diagnostics.filter(({ code }) => code === 'internal-error')).toEqual([]);
      for (const document of built.spec.documents) {
        expect(built.bundle(document.ref)).toMatchObject({ source: document.path });
        await built.html(built.spec.slugOf(document));
      }
    });
    await fc.assert(property, { seed: 20260, numRuns: 6, endOnFailure: true });
  },
);
