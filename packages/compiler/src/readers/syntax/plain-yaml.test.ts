import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LineIndex } from '../../core/position.js';
import { parsePlainYaml } from './plain-yaml.js';
import { parseYaml } from './yaml.js';

const piece = fc.constantFrom(
  'a',
  'lend',
  'é借',
  'true',
  'Null',
  'e1',
  '1',
  '.',
  '-',
  '/',
  ' ',
  ',',
  ': ',
  ' #',
  "'",
  '(',
  '?',
);
const words = fc.array(piece, { minLength: 1, maxLength: 4 }).map((pieces) => pieces.join(''));
const value = fc.oneof(
  words,
  fc.array(words, { maxLength: 3 }).map((list) => `[${list.join(', ')}]`),
);
const KEYS = ['id', 'tags', 'constructor', 'true'];

test('what it reads, it reads as the library does', () => {
  const texts = fc.sample(
    fc.array(fc.tuple(fc.constantFrom(...KEYS), value), { minLength: 1, maxLength: 2 }),
    { seed: 3, numRuns: 5000 },
  );
  let read = 0;
  for (const fields of texts) {
    const text = `\n${fields.map((field) => field.join(': ')).join('\n')}\n`;
    const lines = new LineIndex(text);
    const plain = parsePlainYaml(text, (offset) => lines.at(offset));
    if (!plain) continue;
    read++;
    const { data } = parseYaml(text, (offset) => lines.at(offset));
    expect(JSON.stringify(plain.value), text).toBe(JSON.stringify(data?.value));
    for (const [key, each] of Object.entries(plain.value as object)) {
      for (const path of Array.isArray(each)
        ? [[key], ...each.map((_, index) => [key, index])]
        : [[key]]) {
        for (const method of ['keyAt', 'valueAt', 'written'] as const)
          expect(plain[method](path), text).toEqual(data![method](path));
      }
    }
  }
  expect(read).toBeGreaterThan(200);
});
