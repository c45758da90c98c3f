import { expect, test } from 'vitest';
import { build, doc } from '#testing/project.js';
import { getAudienceView } from '../../graph/view.js';
import { buildTagTree } from '../../render/tag-tree.js';

const files = {
  ...doc('role', 'member', 'Books.', 'tags: [kiln, money, odd one]'),
  ...doc(
    'feature',
    'pay',
    '{% feature id="pay" %}\n{% requirement id="exact" tags="money" %}Exact.{% /requirement %}\n{% /feature %}',
  ),
  ...doc(
    'role',
    'spy',
    '{% role id="spy" scope="agent" %}\nHides.\n{% /role %}',
    'tags: [kiln, covert]',
  ),
};
const children = [
  { slug: 'kiln', label: 'Kiln work' },
  { slug: 'money', label: 'Money' },
];
const config = { base: '/specs', taxonomy: [{ slug: 'studio', label: 'Studio', children }] };

test('the tree counts each public document once, under its tags and those above them', async () => {
  const { spec } = await build(files, config);
  expect(buildTagTree(getAudienceView(spec, 'public'))).toMatchObject({
    tree: [
      {
        slug: 'studio',
        count: 2,
        href: undefined,
        children: [
          { label: 'Kiln work', count: 1, href: '/specs/tags#tag-kiln' },
          { label: 'Money', count: 2 },
        ],
      },
    ],
    others: [{ slug: 'odd one', count: 1, href: '/specs/tags#tag-odd_one' }],
  });
});

test('the tags page lists documents and tagged items under the labels of the taxonomy', async () => {
  const { page, html } = await build(files, config);
  expect(page('tags').match(/^## .*/gm)).toEqual(['## Kiln work', '## Money', '## odd one']);
  expect(await html('tags')).toContain('href="/specs/features/pay#exact"');
});

test('each link of the taxonomy page lands on the tags page, and other tags come last', async () => {
  const { text, html } = await build(files, config);
  expect(await text('taxonomy')).toMatch(
    /Studio 2 documents.*Kiln work 1 document.*Other tags.*odd one/s,
  );
  const anchors = [...(await html('taxonomy')).matchAll(/href="\/specs\/tags#([^"]+)"/g)];
  expect(anchors).toHaveLength(3);
  for (const [, id] of anchors) expect(await html('tags')).toContain(`id="${id}"`);
});
