import { expect, test } from 'vitest';
import { build, load } from '#testing/project.js';

const POSTS = {
  'content/posts/2026-02-03-rye.md': '# Rye\n\nIt rises [slowly](gone.md).',
  'content/spelt/index.md': '---\ntitle: Spelt\ntype: post\npubDate: 2026-01-02\n---\nIt is soft.',
  'content/draft.md': '---\ntitle: Soon\ndraft: true\n---',
  'content/scrap.md': 'No title.',
  'content/README.md': '# About',
  'content/stories/baker.md': '# A baker',
  'specs/001-basket/spec.md': '# Basket',
};

test('in journal mode a Markdown post with a title is an article, and the rest is counted', async () => {
  const { spec, diagnostics, text } = await build(POSTS, { mode: 'journal' });
  expect(spec.documents).toMatchObject([
    { ref: 'article/2026-02-03-rye', title: 'Rye', date: '2026-02-03' },
    { ref: 'article/spelt', title: 'Spelt', date: '2026-01-02' },
  ]);
  expect(diagnostics).toMatchObject([{ code: 'unresolved-ref', severity: 'warning' }]);
  expect(spec.skipped).toEqual([
    'content/draft.md',
    'content/scrap.md',
    'content/stories/baker.md',
    'specs/001-basket/spec.md',
  ]);
  expect(await text('articles/spelt')).toContain('It is soft.');
});

test('drafts stay unpublished in every spelling, and a name may repeat', async () => {
  const files = {
    'content/_drafts/a.md': '# A',
    'content/b.md': '---\ndraft: "true"\n---\n# B',
    'content/c.md': '---\npublished: no\n---\n# C',
    'content/2025/hello.md': '# Hello',
    'content/2026/hello.md': '# Hello',
  };
  const { spec, problems } = await load(files, { mode: 'journal' });
  expect(problems).toEqual([]);
  expect(spec.documents.map(({ id }) => id)).toEqual(['hello', '2026-hello']);
});

test('in full mode it is counted as skipped', async () => {
  const { spec } = await load(POSTS);
  expect(spec.ofType('article')).toEqual([]);
  expect(spec.skipped).toContain('content/spelt/index.md');
});
