import { expect, test } from 'vitest';
import { build, doc } from '#testing/project.js';

const feature = doc(
  'feature',
  'book',
  `{% feature id="book" %}
{% tldr %}Members book space.{% /tldr %}
{% requirement id="hold" %}Held.{% /requirement %}
{% requirement id="cap" %}Capped.{% /requirement %}
{% requirement id="pick" priority="wont" %}Picked.{% /requirement %}
{% /feature %}
{% criteria %}
{% criterion requirement="hold" %}Then it is held.{% /criterion %}
{% /criteria %}`,
);

test('gives counts, coverage and ways in, all under the base', async () => {
  const { html, text, page } = await build(feature, { title: 'Kilnbook', base: '/specs' });
  expect(page('index')).toMatch(/^title: "?Kilnbook"?$/m);
  expect(await text('index')).toContain('3 requirements');
  expect(await text('index')).toContain('Have criteria 1 of 2');
  expect(await text('index')).toContain('Members book space.');
  const links = [...(await html('index')).matchAll(/href="([^"]*)"/g)].map(([, url]) => url);
  expect(links).toEqual(
    expect.arrayContaining(['/specs/traceability?gap=no-criteria', '/specs/features/book']),
  );
  expect(links.filter((url) => !url!.startsWith('/specs/'))).toEqual([]);
});

test('counts only what is public', async () => {
  const hidden = doc(
    'feature',
    'secret',
    '{% feature id="secret" scope="agent" %}\nHush.\n{% /feature %}',
  );
  const { text } = await build({ ...feature, ...hidden });
  expect(await text('index')).toMatch(/1 document(?!s)/);
  expect(await text('index')).not.toMatch(/secret|hush/i);
});

test('lists the newest articles first in journal mode', async () => {
  const { html } = await build(
    {
      ...doc('article', 'ash', 'A.', 'date: 2026-01-05'),
      ...doc('article', 'bone', 'B.'),
      ...doc('article', 'cobalt', 'C.', 'date: 2026-03-01'),
    },
    { mode: 'journal' },
  );
  const order = [...(await html('index')).matchAll(/href="\/articles\/(\w+)"/g)].map(
    ([, id]) => id,
  );
  expect(order).toEqual(['cobalt', 'ash', 'bone']);
});
