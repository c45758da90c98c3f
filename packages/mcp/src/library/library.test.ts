import { expect, test } from 'vitest';
import { LazyBundles } from '@starspec/compiler/core';
import { buildLibraryBundles } from '@starspec/compiler/project';
import { LENDING, rooted } from '#testing/lending.js';
import { ask, column } from '#testing/library.js';
import { load } from '#testing/project.js';
import { prepareSearch } from '../search/search-library.js';
import { Library } from './library.js';
import { LinkIndex } from './links.js';

const strangers = Array.from({ length: 30 }, (_, n) => rooted('role', `stranger-${n}`, 'Passes.'));
const guides = { 'instructions/house.mdoc': '# House\n', 'instructions/yard.mdoc': '# Yard\n' };
const set = buildLibraryBundles((await load(Object.assign(guides, LENDING, ...strangers))).spec);

async function listBundlesRead(tool: string, input: object): Promise<string[]> {
  const read = new Set<string>();
  const bundles = new LazyBundles(set.bundles.keys(), (ref) => {
    read.add(ref);
    return set.bundles.get(ref);
  });
  await ask(new Library({ bundles, index: set.index }), tool, input);
  return [...read];
}

test.each([
  ['get_document', { id: 'role/member' }, 'role/member'],
  ['get_document', { id: 'feature/borrow#loan-limit' }, 'feature/borrow'],
  ['get_document', { id: 'content/roles/member.role.mdoc' }, 'role/member'],
  ['get_document', { id: 'content/domains/lending.domain.mdoc#loan' }, 'domain/lending'],
  ['get_document', { id: 'aggregate/api' }, 'aggregate/api'],
  ['get_instructions', { path: 'house' }, 'starspec/house'],
])('%s of %j reads one bundle', async (tool, input, ref) => {
  const read = await listBundlesRead(tool, input);
  // Documents of other types may have the id that a file's name suggests.
  expect(read.filter((other) => other.split('/')[1] !== ref.split('/')[1])).toEqual([]);
  expect(read).toContain(ref);
});

test('get_context reads no guide, no unrelated document and no aggregate but the traces', async () => {
  const read = await listBundlesRead('get_context', { id: 'feature/borrow' });
  expect(read).toEqual(expect.arrayContaining(['feature/borrow', 'domain/lending']));
  expect(
    read.filter((ref) => /^(starspec\/|aggregate\/(?!trace)|role\/stranger)/.test(ref)),
  ).toEqual([]);
});

test('a link index keeps the links of unchanged documents, and follows the others', () => {
  const createEntry = (...targets: string[]) => ({
    items: [],
    domains: [],
    serves: [],
    edges: targets.map((to) => ({ to, kind: 'link' })),
  });
  const kept = createEntry('role/c');
  const before = new LinkIndex({ 'role/a': createEntry('role/c'), 'role/b': kept });
  expect(before.to('role/c')).toHaveLength(2);
  const after = new LinkIndex({ 'role/d': createEntry('role/c#x'), 'role/b': kept }, before);
  expect(after.to('role/c').map(({ from }) => from)).toEqual(['role/d', 'role/b']);
  expect(after.from('role/b')).toBe(before.from('role/b'));
  expect(before.to('role/c').map(({ from }) => from)).toEqual(['role/a', 'role/b']);
});

test('a search finishes the indexing that was stopped halfway', async () => {
  const indexing = new AbortController();
  const bundles = new LazyBundles(set.bundles.keys(), (ref) => {
    if (ref === 'role/stranger-2') indexing.abort();
    return set.bundles.get(ref);
  });
  const library = new Library({ bundles, index: set.index });
  prepareSearch(library, indexing.signal);
  const { results } = await ask(library, 'search', { query: 'passes', limit: 100 });
  expect(column(results, 'ref').filter((ref) => String(ref).includes('stranger'))).toHaveLength(30);
});
