// Follows the guides as an agent in an empty project does, to write a feature, its role and its domain.
import { encode } from '@toon-format/toon';
import { expect, test } from 'vitest';
import { buildLibraryBundles } from '@starspec/compiler/project';
import { examplesOf } from '#testing/guide-examples.js';
import { ask } from '#testing/library.js';
import { load } from '#testing/project.js';
import { getTokenCounter } from '../context/tokens.js';
import { Library } from '../library/library.js';

const START = 'starspec/workflows/create-feature';
/** The workflow sends an agent there instead, if the feature exists. In an empty project none does. */
const ALTERNATIVE = 'starspec/workflows/extend-feature';

const { spec } = await load({}, {}, { guides: true });
const library = new Library(buildLibraryBundles(spec));
const read = (path: string) => ask(library, 'get_instructions', { path });

// The help is a menu, from which the agent takes one entry. From there on, each guide that another
// requires or names counts as read.
const help = await read('starspec/help');
const guides = new Map([[START, await read(START)]]);
for (const guide of guides.values()) {
  for (const [ref] of JSON.stringify(guide).matchAll(/starspec\/[\w/-]*\w/g))
    if (ref !== ALTERNATIVE && !guides.has(ref)) guides.set(ref, await read(ref));
}

test('the help leads to the workflow, and that to those for a role and a domain', () => {
  expect(help.content).toContain(START);
  expect([...guides.keys()]).toEqual(
    expect.arrayContaining(['starspec/workflows/create-role', 'starspec/workflows/create-domain']),
  );
});

test('all that is read on the way takes at most 4,000 tokens, with either tokenizer', async () => {
  const countTokens = await getTokenCounter();
  const counts = [help, ...guides.values()].map((guide) => countTokens(encode(guide)));
  expect(counts.reduce((sum, count) => sum + count)).toBeLessThanOrEqual(4000);
});

test('the examples on the way are a feature, its role and its domain, and need no other file', async () => {
  const files = [...guides].flatMap(([ref, { content }]) =>
    Object.entries(examplesOf(ref, spec.registry, String(content)).files),
  );
  const written = await load(Object.fromEntries(files));
  expect(written.problems).toEqual([]);
  expect(written.spec.documents.map(({ type }) => type)).toEqual(['domain', 'feature', 'role']);
});
