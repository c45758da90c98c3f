import { expect, test } from 'vitest';
import { getOutline } from '@starspec/compiler/core';
import { getAudienceView } from '@starspec/compiler/graph';
import { LENDING } from '#testing/lending.js';
import { ask, exampleLibrary, libraryOf } from '#testing/library.js';

const library = await libraryOf({
  ...LENDING,
  'specs/stories/first visit.md':
    '# First visit\n\n## At the door\n\nRings.\n\n## Later\n\nLeaves.\n',
});
const get = (id: string) => ask(library, 'get_document', { id });

test.each([
  ' role/member ',
  'starspec://role/member',
  'content/roles/member.role.mdoc',
  './content/roles/member.role.mdoc',
  'content\\roles\\member.role.mdoc',
])('finds %s', async (id) => {
  expect(await get(id)).toEqual(library.bundle('role/member'));
});

test('gives an item with what it holds, and nothing else', async () => {
  expect(await get('domain/lending#borrow-tool')).toEqual({
    ref: 'domain/lending#borrow-tool',
    source: 'content/domains/lending.domain.mdoc',
    actions: [{ name: 'borrow-tool', text: 'Asks for a tool.' }],
    properties: [{ parent: 'borrow-tool', name: 'tool-id', type: 'uuid', required: true }],
  });
});

test("gives a heading's section", async () => {
  expect(await get('specs/stories/first visit.md#at-the-door')).toMatchObject({
    sections: [{ text: '## At the door\n\nRings.' }],
  });
});

test('gives an aggregate', async () => {
  expect(await get('aggregate/errors')).toMatchObject({
    items: expect.arrayContaining([expect.objectContaining({ sourceId: 'domain/lending' })]),
  });
});

test.each([
  ['borrow', 'Nearest: feature/borrow, flow/borrow'],
  ['feature/borrow#loan-limits', 'Nearest: feature/borrow#loan-limit'],
  ['open-loan', 'Nearest: domain/lending#open-loan'],
  ['old/place/member.role.mdoc', 'Nearest: role/member'],
  ['feature/borrow#door-code', 'The items of feature/borrow: reminder-choice, loan-limit'],
  ['../../package.json', 'An id is type/id, or a source path inside the project.'],
  ['constructor', 'Try search or list_documents.'],
])('answers a miss on %s', async (id, hint) => {
  await expect(get(id)).rejects.toThrow(`"${id}" not found. ${hint}`);
});

test('finds every item of the example by the ref that the compiler gives it', async () => {
  const { spec, library: example } = await exampleLibrary();
  const refs = getAudienceView(spec, 'agent').documents.flatMap((document) =>
    [...getOutline(document).byAnchor.values()].map(({ ref }) => ref),
  );
  const missed: string[] = [];
  for (const id of refs) await ask(example, 'get_document', { id }).catch(() => missed.push(id));
  expect(refs).toContain('feature/book-shelf#capacity-limit/capacity-limit-exact-fit');
  expect(missed).toEqual([]);
});
