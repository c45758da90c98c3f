import { expect, test } from 'vitest';
import { LENDING } from '#testing/lending.js';
import { ask, column, libraryOf } from '#testing/library.js';
import { Library } from '../library/library.js';

const library = await libraryOf(LENDING);

test.each([
  [{ type: 'feature' }, ['feature/borrow', 'feature/sharpen']],
  [{ tag: 'counter', status: 'ready' }, ['feature/borrow']],
  [{ domain: 'domain/lending', type: 'flow' }, ['flow/borrow']],
  [{ type: 'flow', status: 'draft', tag: null }, []],
])('filters by %j', async (input, refs) => {
  const { documents, note } = await ask(library, 'list_documents', input);
  expect([column(documents, 'ref'), note]).toEqual([refs, undefined]);
});

test('names the values in use when one is unknown', async () => {
  expect((await ask(library, 'list_documents', { status: 'wip' })).note).toBe(
    'No document has the status "wip". In use: draft, ready.',
  );
});

test('pages through every document once, though an earlier one is deleted meanwhile', async () => {
  const refs = Array.from({ length: 70 }, (_, index) => `role/r${100 + index}`);
  const of = (some: string[]) =>
    new Library({
      bundles: new Map(some.map((ref) => [ref, { title: ref }])),
      index: { version: 1, kinds: {}, types: {}, documents: {} },
    });
  const first = await ask(of(refs), 'list_documents');
  const second = await ask(of(refs.slice(1)), 'list_documents', { cursor: first.cursor });
  expect([...column(first.documents, 'ref'), ...column(second.documents, 'ref')]).toEqual(refs);
  expect([first.total, second.cursor]).toEqual([70, undefined]);
  await expect(ask(of(refs), 'list_documents', { cursor: '2' })).rejects.toThrow('Bad cursor');
});
