import { feature } from '#testing/faults.js';
import { build } from '#testing/project.js';
import { expect, test } from 'vitest';

test('addresses in prose reach an agent as they were typed', async () => {
  const text = 'Call https://tools.test/a_b, see www.tools.test or write to desk@tools.test.';
  expect((await build(feature(text))).bundle('feature/lend').description).toBe(text);
});

test('the entries of a list stay apart when one holds a space', async () => {
  const site = await build(
    feature(
      '{% setting id="tone" type="enum" options=["dark blue", "red"] /%}\n' +
        '{% setting id="size" type="enum" options="s m" /%}',
    ),
  );
  expect(site.bundle('feature/lend').settings).toMatchObject([
    { options: 'dark blue, red' },
    { options: 's m' },
  ]);
});

test('a version keeps its zeros, and other numbers stay numbers', async () => {
  const site = await build({
    ...feature('', 'version: 2.10\nweight: 2.50\nrevision: 3'),
    'specs/contracts/api.yaml': 'openapi: 3.0\ninfo: { title: API, version: 1.0 }\npaths: {}\n',
  });
  expect(site.bundle('feature/lend')).toMatchObject({ version: '2.10', weight: 2.5, revision: 3 });
  expect(site.bundle('contract/api')).toMatchObject({ openapi: '3.0', info: { version: '1.0' } });
});
