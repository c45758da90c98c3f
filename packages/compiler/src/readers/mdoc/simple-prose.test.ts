import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseMarkdown } from '../syntax/markdown.js';
import { parseSimpleProse } from './simple-prose.js';

const piece = fc.constantFrom(
  'a',
  'é',
  '1',
  ' ',
  ' ',
  '\n',
  '\n\n',
  '.',
  '(',
  ')',
  '-',
  '*',
  '`',
  '**b c**',
  '`d.e`',
);
const bare = (nodes: unknown) =>
  JSON.stringify(nodes, (key, value) => (key === 'position' ? undefined : value));

test('what it reads, it reads as a Markdown parser does', () => {
  let marked = 0;
  for (const pieces of fc.sample(fc.array(piece, { minLength: 1, maxLength: 5 }), {
    seed: 5,
    numRuns: 4000,
  })) {
    const text = pieces.join('').trim();
    const paragraphs = text ? parseSimpleProse(text) : undefined;
    if (!paragraphs) continue;
    if (/[*`]/.test(text)) marked++;
    expect(bare(paragraphs), text).toBe(bare(parseMarkdown(text)));
  }
  expect(marked).toBeGreaterThan(100);
});
