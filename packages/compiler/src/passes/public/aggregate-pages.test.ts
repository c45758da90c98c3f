import { describe, expect, test } from 'vitest';
import { build, doc } from '#testing/project.js';
import { defineAggregate } from '../../core/aggregate-processor.js';
import { paragraph } from '../../render/elements.js';

const terms = (domain: string, count: number) => {
  const term = (index: number) => `{% term id="${domain}-word-${index}" %}Meant.{% /term %}`;
  const list = Array.from({ length: count }, (_, index) => term(index)).join('\n\n');
  return doc(
    'domain',
    domain,
    `{% domain %}\n{% glossary %}\n${list}\n{% /glossary %}\n{% /domain %}`,
  );
};

const pagesUnder = (files: Map<string, unknown>, slug: string) =>
  [...files.keys()]
    .map((path) => /^src\/content\/docs\/(.*)\.mdx$/.exec(path)?.[1] ?? '')
    .filter((page) => page === slug || page.startsWith(`${slug}/`))
    .sort();

const role = doc('role', 'member', 'Makes pots.');
const withAggregate = (aggregate: object) => ({
  plugins: [
    {
      aggregates: [
        defineAggregate({
          id: 'mine',
          title: 'Mine',
          description: '',
          collect: () => ['a', 'b'],
          ...aggregate,
        }),
      ],
    },
  ],
  sidebar: { entries: [['mine', 'Reference']] },
});

describe('an aggregate without entries', () => {
  test('has no page and no sidebar entry, but has its bundle', async () => {
    const { files, bundle } = await build(role);
    expect(pagesUnder(files, 'glossary')).toEqual([]);
    expect(String(files.get('src/sidebar.json'))).not.toContain('"/glossary"');
    expect(bundle('aggregate/glossary')).toEqual({ type: 'aggregate', id: 'glossary', items: [] });
  });
});

describe('parts', () => {
  test('each has a page and a sidebar item, and the index links to those with entries', async () => {
    const { files, html, text } = await build(
      role,
      withAggregate({
        parts: (entries: string[]) =>
          ['a', 'b', 'c'].map((name) => ({
            slug: `mine/${name}`,
            title: name.toUpperCase(),
            entries: entries.filter((entry) => entry === name),
          })),
        render: (entries: string[]) => paragraph(`Holds ${entries.join()}.`),
      }),
    );
    expect(pagesUnder(files, 'mine')).toEqual(['mine', 'mine/a', 'mine/b']);
    expect(await text('mine/b')).toContain('Holds b.');
    expect(await html('mine')).toContain('href="/mine/a"');
    expect(String(files.get('src/sidebar.json'))).toContain('"/mine/b"');
  });
});

describe('a long page', () => {
  test('stays whole at 500 entries', async () => {
    const { files } = await build({ ...terms('clay', 250), ...terms('glaze', 250) });
    expect(pagesUnder(files, 'glossary')).toEqual(['glossary']);
  });

  test('splits by domain, then by number, and loses no entry', async () => {
    const { files, page } = await build({ ...terms('clay', 501), ...terms('glaze', 3) });
    const pages = pagesUnder(files, 'glossary');
    expect(pages).toEqual(['glossary', 'glossary/clay/1', 'glossary/clay/2', 'glossary/glaze']);
    expect(pages.map((slug) => page(slug).split('Meant.').length - 1)).toEqual([0, 251, 250, 3]);
    for (const slug of pages.slice(1)) expect(page('glossary')).toContain(`(/${slug})`);
  });

  test('keeps the anchors of the tags page, to which other pages link', async () => {
    const tags = `tags: [${Array.from({ length: 260 }, (_, index) => `t${index}`).join()}]`;
    const { page } = await build({
      ...doc('domain', 'clay', 'A.', tags),
      ...doc('domain', 'glaze', 'B.', tags),
    });
    expect(page('tags')).toContain('id="tag-t7"');
    expect(page('tags')).toContain('(/tags/glaze#tag-t7)');
    expect(page('tags/glaze')).toContain('id="tag-t7"');
  });
});

test('an aggregate that throws gives one diagnostic, and the others are still made', async () => {
  const broken = withAggregate({
    collect() {
      throw new Error('Out of clay.');
    },
    render: () => [],
    bundle: () => [],
  });
  const { diagnostics, files } = await build(terms('clay', 1), broken);
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toMatchObject([
    { code: 'internal-error', message: 'Making the aggregate "mine" failed: Out of clay.' },
  ]);
  expect(pagesUnder(files, 'glossary')).toEqual(['glossary']);
  expect(files.has('dist/bundles/aggregate/glossary.toon')).toBe(true);
});

test('journal mode makes only the aggregates of the journal', async () => {
  const body = '{% example %}A bowl.{% /example %}\n\n{% marker %}Add a photo.{% /marker %}';
  const { files } = await build(doc('article', 'ash', body, 'tags: [glaze]'), { mode: 'journal' });
  const made = ['examples', 'markers', 'tags', 'taxonomy', 'status'].flatMap((id) =>
    pagesUnder(files, id),
  );
  expect(made).toEqual(['examples', 'markers']);
});
