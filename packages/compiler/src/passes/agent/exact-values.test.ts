import { expect, test } from 'vitest';
import { feature } from '#testing/faults.js';
import { build, doc } from '#testing/project.js';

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

test('a reference in an older spelling is one that an agent can fetch', async () => {
  const site = await build({
    ...doc(
      'manifest',
      'aims',
      '{% manifest %}{% value id="LOCAL_FIRST" label="L" /%}{% /manifest %}',
    ),
    ...doc('ui', 'desk', '{% surface id="desk" %}\ncard\n{% /surface %}'),
    ...doc(
      'blueprint',
      'app',
      '{% blueprint type="plan" implements="ui/desk" %}' +
        '{% rule id="offline" force="must" ref="manifest/aims#LOCAL_FIRST" /%}{% /blueprint %}',
    ),
  });
  expect(site.bundle('blueprint/app')).toMatchObject({
    implements: ['surface/desk'],
    rules: [{ ref: 'manifest/aims#local-first' }],
  });
});

test('a default that is text keeps its digits', async () => {
  const site = await build(
    feature(
      '{% setting id="release" type="string" default=1.10 /%}\n' +
        '{% setting id="ratio" type="number" default=1.10 /%}',
    ),
  );
  expect(site.bundle('feature/lend').settings).toMatchObject([
    { default: '1.10' },
    { default: 1.1 },
  ]);
});

test('half of a surrogate pair is replaced, and the rest of the bundle stays', async () => {
  const site = await build(feature('', String.raw`note: "a\ud83d \\ud83d 😀"`));
  expect(site.bundle('feature/lend').note).toBe('a\ufffd \\ud83d 😀');
});
