import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import glob from 'fast-glob';
import * as cl100k from 'gpt-tokenizer/encoding/cl100k_base';
import * as o200k from 'gpt-tokenizer/encoding/o200k_base';
import { describe, expect, test } from 'vitest';
import { findPackageRoot } from '@starspec/compiler/base';
import { createBytePairCounter } from './byte-pairs.js';

const FRAGMENTS = [
  ...[' ', '  ', '\n', '\r\n', '\t', '\u0085', '\u00a0', '\ufeff', '\ud83d', '\udc00', '\0'],
  ...["'s", "'LL", 'the', 'Kiln', 'HTTP', 'aaaa', '1234', '--', '/', '{% ', '<|endoftext|>'],
  ...['größer', 'обжиг', '窯の予約', 'भट्ठी', 'فرن', 'เตาเผา', 'e\u0301', '👩‍👩‍👧'],
];

describe.each([
  ['o200k_base', o200k],
  ['cl100k_base', cl100k],
] as const)('%s counts as gpt-tokenizer does', (vocabulary, library) => {
  const count = createBytePairCounter(vocabulary);
  const compare = (text: string) => {
    expect(count(text)).toBe(library.countTokens(text, { disallowedSpecial: new Set() }));
  };

  test('in the example and the manual', () => {
    const paths = glob.sync(['content/**/*.{mdoc,md,yaml}', 'docs/*.md'], {
      cwd: findPackageRoot(),
      absolute: true,
    });
    expect(paths.length).toBeGreaterThan(40);
    for (const path of paths) compare(readFileSync(path, 'utf8'));
  });

  test('in mixed scripts, white space and broken characters', () => {
    const fragment = fc.oneof(
      fc.constantFrom(...FRAGMENTS),
      fc.string({ unit: 'binary', maxLength: 3 }),
      fc.string(),
      fc.nat(99_999).map((rank) => library.decode([rank])),
    );
    const text = fc.array(fragment, { maxLength: 30, size: 'max' }).map((all) => all.join(''));
    fc.assert(fc.property(text, compare), { seed: 1, numRuns: 2000 });
  });
});
