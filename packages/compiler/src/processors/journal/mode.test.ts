import { parseXml, XmlElement } from '@rgrove/parse-xml';
import { describe, expect, test } from 'vitest';
import { build, doc } from '#testing/project.js';

const spec = {
  ...doc(
    'article',
    'ash',
    `{% article id="ash" %}
{% tldr %}Ash & <clay> make a glaze.{% /tldr %}

See [the feature](feature/book), {% link ref="feature/book#hold" /%}, [its file](../features/book.feature.mdoc),
[the glossary](/glossary) and {% link ref="article/bone" /%}.

{% quote author="Guild" %}Sieve it.{% /quote %}

{% atom type="idea" %}Try oak.{% /atom %}

{% example %}A bowl.{% /example %}
{% /article %}`,
    'date: 2026-03-04\nauthor: The studio\ncategory: lab\ntags: [glaze]\ndomain: firing\ncontext: [feature/book]',
  ),
  ...doc('article', 'bone', 'It starts like this.\n\nAnd goes on.', 'date: 2026-Q2\ntags: [glaze]'),
  ...doc('article', 'cobalt', 'Not yet.', 'status: draft'),
  ...doc(
    'domain',
    'firing',
    '{% domain %}\n{% glossary %}\n{% term id="cone" %}Heat.{% /term %}\n{% /glossary %}\n{% /domain %}',
  ),
  ...doc(
    'feature',
    'book',
    '{% feature %}\n{% requirement id="hold" %}Held.{% /requirement %}\n{% /feature %}',
  ),
};
const journal = { mode: 'journal', categories: { lab: 'Lab notes' } } as const;

describe('journal mode', () => {
  test('writes the journal and nothing else', async () => {
    const broken = { 'content/flows/x.flow.mdoc': '{% flow', 'specs/stories/y.yaml': '[' };
    const { files, problems } = await build({ ...spec, ...broken }, journal);
    expect(problems).toEqual([]);
    const pages = [
      'articles/ash',
      'articles/bone',
      'articles/cobalt',
      'articles/tags',
      'atoms',
      'examples',
      'ideas',
      'index',
      'quotes',
    ];
    expect([...files.keys()].sort()).toEqual([
      ...pages.map((slug) => `src/content/docs/${slug}.mdx`),
      'src/sidebar.json',
      'src/summary.json',
    ]);
  });

  test('puts its items at the top of the sidebar, by category', async () => {
    const { files } = await build(spec, journal);
    expect(JSON.parse(String(files.get('src/sidebar.json')))).toMatchObject([
      { label: 'Lab notes', collapsed: false, items: [{ link: '/articles/ash' }] },
      { link: '/articles/bone' },
      { link: '/articles/cobalt' },
      { label: 'By Tag', link: '/articles/tags' },
      { label: 'Quotes' },
      { label: 'Knowledge Base', items: [{ link: '/atoms' }, { link: '/ideas' }] },
    ]);
  });

  test('turns a reference to the rest of the spec into text', async () => {
    const { html, text } = await build(spec, journal);
    expect(await text('articles/ash')).toContain(
      'See the feature, feature/book#hold, its file, the glossary and',
    );
    expect(await html('articles/ash')).not.toMatch(/href="\/(features|domains|glossary|tags)/);
    expect(await html('articles/ash')).toContain('href="/articles/bone"');
    expect(await html('articles/ash')).toContain('href="/articles/tags#tag-glaze"');
  });

  test('still reports a missing article', async () => {
    const { diagnostics } = await build(doc('article', 'a', '[Next](article/gone)'), journal);
    expect(diagnostics).toMatchObject([{ message: 'No article is named "gone".' }]);
  });

  test('shows the newest articles at home, with a summary each', async () => {
    const { text } = await build(spec, journal);
    expect((await text('index')).replaceAll('\u00a0', ' ')).toMatch(
      /^Q2 2026 · 1 min read \w+ It starts like this\. Lab notes · 4 March 2026 · 1 min read \w+ Ash & <clay> make a glaze\. 1 min read \w+ draft Not yet\./,
    );
  });

  test('reaches every older article from home', async () => {
    const ids = [...'abcdefghijkl'];
    const files = ids.map((id, index) => doc('article', id, 'Text.', `date: ${2026 - index}`));
    const html = await (await build(Object.assign({}, ...files), journal)).html('index');
    expect([...html.matchAll(/href="\/articles\/(\w)"/g)].map(([, id]) => id)).toEqual(ids);
    expect(html).toMatch(/articles\/j".*Older articles.*articles\/k"/s);
  });
});

test('full mode links articles to the spec, and lists them by tag', async () => {
  const { problems, html, bundle } = await build(spec);
  expect(problems).toEqual([]);
  expect(await html('articles/ash')).toContain('4 March 2026</time> · The studio');
  expect(await html('articles/ash')).toContain('href="/features/book#hold"');
  expect(await html('articles/tags')).toMatch(/id="tag-glaze".*articles\/bone.*articles\/ash/s);
  expect(bundle('aggregate/article-tags').items).toMatchObject([
    { sourceId: 'article/bone', tag: 'glaze' },
    { sourceId: 'article/ash', tag: 'glaze', date: '2026-03-04' },
  ]);
});

describe('the feed', () => {
  const inside = (parent: XmlElement) =>
    parent.children.filter((node) => node instanceof XmlElement);
  const fieldsOf = (item: XmlElement) => inside(item).map(({ name, text }) => [name, text]);

  test.each(['journal', 'full'] as const)(
    'holds the public, finished articles in %s mode',
    async (mode) => {
      const hidden = doc('article', 'secret', '{% article scope="agent" %}\nHush.\n{% /article %}');
      const config = { ...journal, mode, site: 'https://example.org', base: '/blog' };
      const { files } = await build({ ...spec, ...hidden }, config);
      const [channel] = inside(parseXml(String(files.get('public/rss.xml'))).root!);
      const [bone, ash, ...others] = inside(channel!).filter(({ name }) => name === 'item');
      expect(others).toEqual([]);
      expect(fieldsOf(bone!)).toContainEqual(['pubDate', 'Wed, 01 Apr 2026 00:00:00 GMT']);
      expect(fieldsOf(ash!).slice(1)).toEqual([
        ['link', 'https://example.org/blog/articles/ash/'],
        ['guid', 'https://example.org/blog/articles/ash/'],
        ['pubDate', 'Wed, 04 Mar 2026 00:00:00 GMT'],
        ['dc:creator', 'The studio'],
        ['category', 'Lab notes'],
        ['category', 'glaze'],
        ['description', 'Ash &amp; &lt;clay&gt; make a glaze.'],
      ]);
    },
  );

  test('needs a site', async () => {
    expect((await build(spec, journal)).files.has('public/rss.xml')).toBe(false);
  });
});
