import { expect, test } from 'vitest';
import { LENDING } from '#testing/lending.js';
import { ask, column, libraryOf } from '#testing/library.js';
import { doc } from '#testing/project.js';

const library = await libraryOf({
  ...LENDING,
  ...doc('story', 'abroad', '工具の返却は金曜日です。 Then to the café.'),
});
const refs = async (input: object, from = library) =>
  column((await ask(from, 'search', input)).results, 'ref');

test.each([
  ['how many loans can a member have at most?', 'feature/borrow#loan-limit'],
  ['TOOL_OUT', 'domain/lending#tool-out'],
  ['openLoan', 'domain/lending#open-loan'],
  ['chisles', 'feature/sharpen#edge-angle'],
  ['whets', 'domain/lending#whetstone'],
  ['返却', 'story/abroad'],
  ['cafe', 'story/abroad'],
])('puts first what "%s" means', async (query, ref) => {
  expect((await refs({ query }))[0]).toBe(ref);
});

test('narrows to a document type, an item or the guides', async () => {
  expect(await refs({ query: 'whetstone', type: 'rule' })).toEqual(['domain/lending#wet-stone']);
  expect(await refs({ query: 'oilstone', type: 'feature' })).toEqual([
    'feature/sharpen#edge-angle',
  ]);
  const guided = await libraryOf({
    ...LENDING,
    'instructions/house.mdoc': '# House\n\nName each chisel.\n',
  });
  expect(await refs({ query: 'chisel', type: 'starspec' }, guided)).toEqual(['starspec/house']);
});

test('finds nothing that is out of scope', async () => {
  expect(await refs({ query: 'zebra giraffe' })).toEqual([]);
});

test('shows the words around a match far into a text', async () => {
  const prose = `${'Nothing happens here. '.repeat(40)}At last the ladder is back.`;
  const long = await libraryOf(doc('story', 'wait', prose));
  const { results } = await ask(long, 'search', { query: 'ladder' });
  expect(column(results, 'snippet')).toEqual([expect.stringMatching(/^….* the ladder is back\.$/)]);
});

test('answers after an edit as a new index would', async () => {
  const before = await libraryOf(LENDING);
  await refs({ query: 'loan' }, before);
  const { 'content/features/sharpen.feature.mdoc': gone, ...kept } = LENDING;
  const edited = {
    ...kept,
    ...doc('role', 'member', 'Takes a loan of a chisel.'),
  };
  const query = { query: 'loan chisel card' };
  const updated = await ask(await libraryOf(edited, before), 'search', query);
  expect(column(updated.results, 'ref')[0]).toBe('role/member');
  expect(updated).toEqual(await ask(await libraryOf(edited), 'search', query));
});
