import fc from 'fast-check';
import { expect, test } from 'vitest';
import { code, hyperlink, paragraph, strong, toNodes, type Child } from './elements.js';
import { serialiseWithLibrary } from './markdown.js';
import { serialisePlainLine } from './plain-markdown.js';

const piece = fc.constantFrom(
  'a',
  'word',
  'www',
  'é',
  '1',
  ...' .,:;()-+=/"\'?$^·',
  ': ',
  '!',
  '*',
  '@',
);
const words = fc.array(piece, { minLength: 1, maxLength: 3 }).map((pieces) => pieces.join(''));
const wrap = fc.constantFrom<(text: string) => Child>(String, code, strong, (text) =>
  hyperlink('/a#b', text),
);

test('what it writes, it writes as the library does', () => {
  let written = 0;
  for (const parts of fc.sample(fc.array(fc.tuple(wrap, words), { minLength: 1, maxLength: 3 }), {
    seed: 3,
    numRuns: 4000,
  })) {
    const nodes = toNodes(parts.map(([each, text]) => each(text)));
    const text = serialisePlainLine(nodes);
    if (text === undefined) continue;
    written++;
    expect(text).toBe(serialiseWithLibrary([paragraph(nodes)]));
  }
  expect(written).toBeGreaterThan(300);
});
