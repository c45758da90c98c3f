import { describe, expect, it } from 'vitest';
import { findMarkers } from './markers.js';

const find = (text: string) => findMarkers(text, new Set(['feature', 'domain']));
const refs = (text: string) => find(text).map((marker) => marker.text);

describe('findMarkers', () => {
  it.each([
    '// @spec feature/x#a',
    '# @spec: feature/x#a',
    '/* @spec feature/x#a*/',
    '-- Meets @spec feature/x#a.',
    '<!-- @spec feature/x#a-->',
    '(* @spec feature/x#a *)',
    "it('books (@spec feature/x#a)', run)",
    'it(`@spec feature/x#a: books`, run)',
    '@spec("feature/x#a")',
    '@slow @spec:feature/x#a',
    '//\t@spec\tfeature/x#a see also/this',
  ])('reads %s', (text) => {
    expect(refs(text)).toEqual(['feature/x#a']);
  });

  it.each([
    '// @spec feature/x#a domain/y#b/c',
    '// @spec feature/x#a, domain/y#b/c',
    '// @spec feature/x#a and domain/y#b/c, which both apply',
    '// @spec feature/x#a,\n//   domain/y#b/c',
    '@spec("feature/x#a", "domain/y#b/c")',
  ])('reads both references of %j', (text) => {
    expect(refs(text)).toEqual(['feature/x#a', 'domain/y#b/c']);
  });

  it.each([
    '@spec add(integer, integer) :: integer',
    ' * @spec https://example.com/standard#part',
    "import x from '@spec/feature/x#a';",
    'mail me@spec feature/x#a',
    '// @specific feature/x#a',
    '// Write `@spec feature/x#a` above a test.',
    'const text = `@spec feature/x#${id}`;',
  ])('finds nothing in %s', (text) => {
    expect(refs(text)).toEqual([]);
  });

  it('keeps a mistyped reference, so that it can be reported', () => {
    expect(refs('// @spec featur/x#a\n// @spec x#a\n// @spec feature/größe')).toEqual([
      'featur/x#a',
      'x#a',
      'feature/größe',
    ]);
  });

  it('gives the place of each reference', () => {
    expect(find('\n  // @spec feature/x#a,\n  // feature/x#b')).toMatchObject([
      { at: { line: 2, column: 12 }, line: 2 },
      { at: { line: 3, column: 6 }, line: 2 },
    ]);
  });

  it.each([
    ['{name: "@spec feature/x#a"},', true],
    ["['it\\'s', 'a @spec feature/x#a'],", true],
    ["run('a'); // it's @spec feature/x#a", false],
    ["# it's @spec feature/x#a", false],
  ])('knows whether %s is in a string', (text, quoted) => {
    expect(find(text)[0]?.quoted).toBe(quoted);
  });
});
