import { expect, test } from 'vitest';
import { ANY_TEXT, lost } from './lost.js';

test('more keys, columns and rows are no loss', () => {
  const now = { rows: [{ id: 'new' }, { id: 'a', more: 1 }], more: true };
  expect(lost({ rows: [{ id: 'a' }] }, now)).toEqual([]);
});

test.each([
  ['a missing key', { id: 'a' }, {}],
  ['another value', { id: 'a' }, { id: 'b' }],
  ['another type', { line: 1 }, { line: '1' }],
  ['an empty cell that is filled', [{ id: null }], [{ id: 'a' }]],
  ['a missing list', { rows: [] }, {}],
  ['one of two equal rows', ['a', 'a'], ['a']],
  ['missing text', { hint: ANY_TEXT }, {}],
])('%s is a loss', (_, frozen, now) => {
  expect(lost(frozen, now)).toHaveLength(1);
  expect(lost(frozen, now, { anyOrder: true })).toHaveLength(1);
});

test('order counts unless it is waived', () => {
  expect(lost(['a', 'b'], ['b', 'a'])).toHaveLength(1);
  expect(lost(['a', 'b'], ['b', 'a'], { anyOrder: true })).toEqual([]);
});
