import { expect, test } from 'vitest';
import { build, doc } from '#testing/project.js';

test('a clean spec has the page, and a bundle without items', async () => {
  const { text, bundle } = await build(doc('role', 'member', 'Books.'));
  expect(await text('status')).toMatch(/1 document.*0 errors.*0 warnings.*All clear/s);
  expect(bundle('aggregate/status').items).toEqual([]);
});

test('each audience sees the diagnostics of what it may see', async () => {
  const role = (scope: string) =>
    doc(
      'role',
      `for-${scope}`,
      `{% role id="for-${scope}" scope="${scope}" %}\n{% link ref="role/${scope}-zzzzzz" /%}\n{% /role %}`,
    );
  const { text, bundle, problems } = await build({
    ...role('public'),
    ...role('agent'),
    ...role('internal'),
  });
  expect(problems).toHaveLength(3);
  expect(await text('status')).toMatch(
    /1 error.*public-zzzzzz.*unresolved-ref.*for-public\.role\.mdoc:\d+:\d+/s,
  );
  expect(await text('status')).not.toMatch(/agent|internal|All clear/);
  expect(bundle('aggregate/status').items).toMatchObject([
    {
      sourceId: 'role/for-agent',
      severity: 'error',
      code: 'unresolved-ref',
      file: 'content/roles/for-agent.role.mdoc',
    },
  ]);
});

test('a long list says how many it leaves out', async () => {
  const links = Array.from({ length: 502 }, (_, index) => `{% link ref="role/gone-${index}" /%}`);
  const { page } = await build(doc('role', 'member', links.join('\n\n')));
  expect(page('status').match(/ss-diagnostic/g)).toHaveLength(500);
  expect(page('status')).toContain('lists 2 more diagnostics');
});
