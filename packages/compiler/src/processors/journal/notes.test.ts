import { describe, expect, test } from 'vitest';
import { build, doc } from '#testing/project.js';

const article = (id: string, body: string, more = '') => doc('article', id, body, more);

describe('footnote', () => {
  const body = `One.{% footnote %}The *first*,
over two lines.{% /footnote %} Two.{% footnote scope="agent" %}Hush.{% /footnote %} Three.{% footnote %}Last.{% /footnote %}`;

  test('is numbered without gaps, and links both ways', async () => {
    const { problems, text, html } = await build(article('a', body));
    expect(problems).toEqual([]);
    expect(await text('articles/a')).toMatch(
      /One\.1 Two\. Three\.2 Notes The first, over two lines\.\s↩\S* Last\./,
    );
    expect(await html('articles/a')).toMatch(
      /id="fnref-2" href="#fn-2"[^]*id="fn-2"[^]*href="#fnref-2"/,
    );
  });

  test('follows its word, also from a line or a block of its own', async () => {
    const spread =
      'One.\n{% footnote %}A.{% /footnote %}\nTwo.\n{% footnote %}\nB.\n\n- C\n{% /footnote %}';
    const html = await (await build(article('a', spread))).html('articles/a');
    expect(html).toMatch(/<p>One\.<sup.*?<\/sup> Two\.<sup.*?<\/sup><\/p>/);
    expect(html).toMatch(/id="fn-2"><p>B\.<\/p><ul>/);
  });

  test('stays by its sentence in a bundle', async () => {
    expect((await build(article('a', body))).bundle('article/a').description).toBe(
      'One. (Note: The *first*, over two lines.) Two. (Note: Hush.) Three. (Note: Last.)',
    );
  });

  test('leads back to its article from another page, and stays out of a summary', async () => {
    const note = '{% footnote %}Aside.{% /footnote %}';
    const files = article(
      'a',
      `{% tldr %}\nShort.${note}\n{% /tldr %}\n\n{% quote %}\nSaid.${note}\n{% /quote %}`,
    );
    const { html, text } = await build(files, { mode: 'journal' });
    expect(await html('quotes')).toContain('href="/articles/a#fn-2"');
    expect(await text('index')).toContain('Short.');
    expect(await text('index')).not.toContain('Aside');
  });
});

describe('quote', () => {
  const files = {
    ...article(
      'a',
      `{% quote %}Nobody said this.{% /quote %}

{% quote author="Zero Guild" source="Minutes" url="https://example.org/m" %}Fire full.{% /quote %}

{% quote key="k" %}Dry slowly.{% /quote %}

{% citation key="k" title="Handbook" author="Ash Studio" date="2020" /%}`,
    ),
    ...article('b', '{% quote author="Zero Guild" %}Cool slowly.{% /quote %}'),
  };

  test('takes what it lacks from its work, and cites it', async () => {
    const { problems, text, html, bundle } = await build(files);
    expect(problems).toEqual([]);
    expect(await text('articles/a')).toContain('Dry slowly. Ash Studio · Handbook · 2020');
    expect(await text('articles/a')).toContain('References Ash Studio (2020). Handbook.');
    expect(await html('articles/a')).toContain('<a href="https://example.org/m"><cite>Minutes');
    expect(bundle('article/b').quotes).toEqual([{ author: 'Zero Guild', text: 'Cool slowly.' }]);
  });

  test('is collected by author', async () => {
    const { text, bundle } = await build(files);
    expect(await text('quotes')).toMatch(
      /Ash Studio Dry slowly.*Zero Guild Fire full.*Cool slowly.*Unattributed Nobody/,
    );
    expect(bundle('aggregate/quotes').items).toMatchObject([
      { sourceId: 'article/a', author: 'Ash Studio', source: 'Handbook', text: 'Dry slowly.' },
      { sourceId: 'article/a' },
      { sourceId: 'article/b' },
      { author: null },
    ]);
  });

  test.each([
    'javascript:alert(1)',
    ' JaVa\\tScript:alert(1)',
    'data:text/html,x',
    '../x',
    'example.org',
  ])('refuses url="%s", as a citation does', async (url) => {
    const body = `{% quote url="${url}" key="k" %}Said.{% /quote %}\n\n{% citation key="k" title="T" url="${url}" /%}`;
    const { diagnostics, html } = await build(article('a', body));
    expect(diagnostics).toMatchObject([
      { column: 10, message: 'The url of a quote has to be a web address.' },
      { message: 'The url of a citation has to be a web address.' },
    ]);
    for (const slug of ['articles/a', 'quotes', 'bibliography'])
      expect(await html(slug)).not.toMatch(/(href|cite)="[^#/]/);
  });
});

describe('atom', () => {
  const files = {
    ...article('a', '{% atom type="axiom" id="heat" title="Heat rises" %}Always.{% /atom %}'),
    ...article(
      'b',
      `{% atom type="hypothesis" id="top" based-on="heat" date="4 March 2026" %}The top is hotter.{% /atom %}

{% atom type="idea" based-on="heat, article/b#top" %}Load tall pots low.{% /atom %}`,
    ),
  };

  test('has a page for each kind, and links based-on both ways', async () => {
    const { problems, files: made, text, html } = await build(files);
    expect(problems).toEqual([]);
    expect(await text('axioms')).toContain('Heat rises Always. Leads to Top · Load tall pots low.');
    expect(await text('hypotheses')).toContain(
      '4 March 2026 The top is hotter. Based on Heat rises',
    );
    expect(await html('articles/b')).toContain('href="/articles/a#heat"');
    const [, place] = /href="\/articles\/b#(atom--\d+)"/.exec(await html('articles/a'))!;
    expect(await html('articles/b')).toContain(`id="${place}"`);
    expect(made.has('src/content/docs/definitions.mdx')).toBe(false);
  });

  test('reaches the bundles', async () => {
    const { bundle } = await build(files);
    expect(bundle('article/b').atoms).toMatchObject([
      { type: 'hypothesis', id: 'top', date: '2026-03-04', text: 'The top is hotter.' },
      { type: 'idea' },
    ]);
    expect(bundle('aggregate/atoms').items).toMatchObject([
      { sourceId: 'article/b', id: 'top', basedOn: 'article/a#heat' },
      { sourceId: 'article/a', id: 'heat', leadsTo: 'article/b#top article/b' },
      { basedOn: 'article/a#heat article/b#top' },
    ]);
  });

  test('does not show the title of a hidden premise', async () => {
    const hidden = '{% atom type="axiom" id="heat" title="Secret" scope="agent" %}Hush.{% /atom %}';
    const { text } = await build({ ...files, ...article('a', hidden) });
    expect(await text('hypotheses')).toContain('Based on heat');
    expect((await text('atoms')) + (await text('articles/b'))).not.toContain('Secret');
  });

  test.each(['full', 'journal'] as const)('reports a missing premise in %s mode', async (mode) => {
    const body = '{% atom type="idea" id="x" based-on="gone" %}X.{% /atom %}';
    expect((await build(article('a', body), { mode })).diagnostics).toMatchObject([
      { message: 'No atom is named "gone".' },
    ]);
  });

  test('warns once of a cycle', async () => {
    const atom = (id: string, ground: string) =>
      `{% atom type="idea" id="${id}" based-on="${ground}" %}So.{% /atom %}\n\n`;
    const { diagnostics } = await build(
      article('a', atom('w', 'x') + atom('x', 'y') + atom('y', 'x')),
    );
    expect(diagnostics).toMatchObject([
      {
        code: 'circular-atom',
        column: 28,
        message: 'Following based-on from "y" leads back to it.',
      },
    ]);
  });
});

describe('callout', () => {
  const callout = (attributes: string) =>
    build(article('a', `{% callout ${attributes} %}Mind the door.{% /callout %}`));

  test.each(['Teal', '#d9480f', 'rgb(1 2 3 / 50%)', 'oklch(70% 0.1 200deg)', 'var(--ss-red)'])(
    'takes color="%s"',
    async (color) => {
      const { problems, html } = await callout(`color="${color}"`);
      expect(problems).toEqual([]);
      expect(await html('articles/a')).toContain(color);
    },
  );

  test.each([
    'red; position: fixed',
    'url(x.png)',
    'rgb(0,0,0);top:calc(0)',
    'red\\" onclick=\\"x',
    'blurple',
  ])('refuses color="%s"', async (color) => {
    const { diagnostics, html } = await callout(`color="${color}"`);
    expect(diagnostics).toMatchObject([{ code: 'invalid-value', severity: 'error', column: 12 }]);
    expect(await html('articles/a')).not.toMatch(/style=|onclick/);
    expect(await html('articles/a')).toContain('Mind the door.');
  });

  test('draws a named icon, keeps a sign as text, and warns of an unknown name', async () => {
    expect(await (await callout('icon="flame"')).html('articles/a')).toContain('<svg');
    expect(await (await callout('icon="<b>"')).text('articles/a')).toContain('<b>');
    expect((await callout('icon="flamme"')).diagnostics).toMatchObject([
      { severity: 'warning', hint: 'Did you mean "flame"?' },
    ]);
  });
});
