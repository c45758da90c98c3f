import { expect, test } from 'vitest';
import { ask, libraryOf } from '#testing/library.js';

const library = await libraryOf({ 'instructions/house/style.mdoc': '# Style\n\nBe brief.\n' });

test.each([
  'starspec/house/style',
  'house/style',
  'instructions/house/style.mdoc',
  'instructions\\house\\style.mdoc',
])('a guide is found as %s', async (path) => {
  expect(await ask(library, 'get_instructions', { path })).toMatchObject({ title: 'Style' });
});
