import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readTree, starspec, tempProject } from '#testing/cli.js';
import { doc } from '#testing/project.js';

const outputs = (root: string) =>
  Object.fromEntries(
    Object.entries(readTree(root)).filter(([path]) => /^(src|dist|public)\//.test(path)),
  );

test('full, journal and full again leaves no stale page, and ends as it began', async () => {
  const root = tempProject({
    ...doc('article', 'ash', 'See [members](role/member).\n\n![Pot](pot.svg)', 'tags: [glaze]'),
    ...doc('role', 'member', 'Books shelves.\n\n![Card](card.svg)'),
    'content/articles/pot.svg': '<svg/>',
    'content/roles/card.svg': '<svg/>',
    'content/starspec.config.json': '{ "site": "https://example.org" }',
  });
  const compile = async (...flags: string[]) => {
    expect(await starspec(flags, root)).toMatchObject({ status: 0 });
    return outputs(root);
  };
  const clean = await compile();

  const journal = await compile('--mode=journal');
  const paths = Object.keys(journal);
  expect(paths.filter((path) => !path.startsWith('dist/'))).toEqual([
    'public/assets/articles/pot.svg',
    'public/rss.xml',
    'src/content/docs/articles/ash.mdx',
    'src/content/docs/articles/tags.mdx',
    'src/content/docs/index.mdx',
    'src/sidebar.json',
    'src/summary.json',
  ]);
  const bundles = Object.entries(clean).filter(([path]) => path.startsWith('dist/'));
  expect(journal).toMatchObject(Object.fromEntries(bundles));

  expect(await compile()).toEqual(clean);
});

test('a link on the disk does not lead an asset or a bibliography out of the project', async () => {
  const outside = tempProject({ 'pot.png': 'private', 'refs.bib': '@book{k, title={private}}' });
  const root = tempProject(
    doc(
      'article',
      'ash',
      '![Pot](out/pot.png)\n\n{% asset type="image" src="out/pot.png" alt="" /%}\n\n{% bibliography src="out/refs.bib" /%}',
    ),
  );
  symlinkSync(outside, join(root, 'content/articles/out'), 'junction');
  const { status, stdout } = await starspec(['--mode=journal', '--format=json'], root);
  expect(status).toBe(1);
  expect(JSON.parse(stdout).diagnostics).toMatchObject(
    [6, 8, 10].map((line) => ({ line, code: 'unresolved-ref' })),
  );
  expect(Object.values(outputs(root)).join()).not.toContain('private');
});
