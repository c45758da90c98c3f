import { describe, expect, test } from 'vitest';
import { build, doc } from '#testing/project.js';

const inOrder = (...parts: string[]) => new RegExp(parts.join('.*'), 's');

describe('manifest', () => {
  test('groups values, principles and goals, whatever their order in the file', async () => {
    const { text, html } = await build(
      doc(
        'manifest',
        'product',
        `{% manifest id="product" %}
{% goal id="fill" label="Full kilns" status="achieved" %}Fill them.{% /goal %}
{% value id="fair" label="Fair turns" %}First come.{% /value %}
{% principle id="price" label="Price first" %}No surprises.{% /principle %}
{% requirement id="thumb" %}One thumb.{% /requirement %}
{% /manifest %}`,
      ),
    );
    expect(await text('manifest')).toMatch(
      inOrder(
        'Values',
        'Fair turns',
        'First come',
        'Principles',
        'Price first',
        'Goals',
        'achieved',
        'One thumb',
      ),
    );
    expect(await html('manifest')).toContain('href="/manifests/product#fair"');
  });
});

describe('glossary', () => {
  const domain = (id: string, terms: string) =>
    doc(
      'domain',
      id,
      `{% domain id="${id}" %}\n{% glossary %}\n${terms}\n{% /glossary %}\n{% /domain %}`,
    );
  const files = {
    ...domain(
      'kiln',
      '{% term id="wad" aliases="wadding, kiln wash" %}Keeps **feet** free.{% /term %}\n{% term id="load" %}Pots in a kiln.{% /term %}',
    ),
    ...domain(
      'money',
      '{% term id="emaux" label="Émaux" %}Enamels.{% /term %}\n{% term id="load" %}What is owed.{% /term %}',
    ),
  };

  test('sorts the terms of all domains, ignoring accents, and keeps terms with the same name separate', async () => {
    const { text, html } = await build(files);
    expect(await text('glossary')).toMatch(
      inOrder('Émaux', 'Pots in a kiln', 'What is owed', 'Wad', 'also wadding, kiln wash'),
    );
    expect((await html('glossary')).match(/id="term-load[^"]*"/g)).toEqual([
      'id="term-load"',
      'id="term-load--2"',
    ]);
    expect(await html('glossary')).toContain('href="/domains/money#load"');
  });

  test('has a row for each term', async () => {
    const { bundle } = await build(files);
    expect(bundle('aggregate/glossary').items.at(-1)).toEqual({
      sourceId: 'domain/kiln',
      id: 'wad',
      label: null,
      aliases: 'wadding, kiln wash',
      text: 'Keeps **feet** free.',
    });
  });

  test('gives a long list a heading for each letter', async () => {
    const terms = [...'abcdefghijklmnopqrst'].map(
      (letter) => `{% term id="${letter}-word" %}X.{% /term %}`,
    );
    const { page } = await build(domain('kiln', terms.join('\n')));
    expect(page('glossary')).toMatch(/^## A$[^]*^## T$/m);
  });
});

describe('roadmap', () => {
  const milestone = (id: string, attributes: string, body = '') =>
    doc(
      'milestone',
      id,
      `{% milestone id="${id}" label="${id}" ${attributes} %}\n${body}\n{% /milestone %}`,
    );
  const files = {
    ...doc('feature', 'book', 'Books.', 'status: done'),
    ...doc('feature', 'pay', 'Pays.', 'status: draft'),
    ...milestone(
      'autumn',
      'date="2026-10-01" status="planned"',
      '{% includes ref="feature/book" /%}\n{% includes ref="feature/pay" /%}',
    ),
    ...milestone('one-day', ''),
    ...milestone('spring', 'date="2026-Q2"'),
    ...milestone('winter', 'date="2026-01-10"'),
  };

  test('orders by date, a quarter by its first month, and the undated last', async () => {
    const { bundle, text } = await build(files);
    expect(bundle('aggregate/roadmap').items.map(({ label }) => label)).toEqual([
      'winter',
      'spring',
      'autumn',
      'one-day',
    ]);
    expect(await text('roadmap')).toMatch(
      inOrder('winter', 'spring', 'autumn', 'No date', 'one-day'),
    );
  });

  test('shows the status of what a milestone includes', async () => {
    const { bundle, text } = await build(files);
    expect(await text('roadmap')).toMatch(inOrder('planned', 'done', 'draft', 'Done 1 of 2'));
    expect(bundle('aggregate/roadmap').items[2]).toMatchObject({
      sourceId: 'milestone/autumn',
      includes: 'feature/book feature/pay',
    });
  });
});

describe('changelog', () => {
  const changeset = (id: string, date: string, ref: string) =>
    doc(
      'changeset',
      id,
      `{% changeset id="${id}" date="${date}" commits="abc1234" %}\n{% touched ref="${ref}" %}Reworded ${id}.{% /touched %}\n{% /changeset %}`,
    );

  test('puts the newest first, and keeps a change whose target has gone', async () => {
    const { bundle, text, html } = await build({
      ...doc('feature', 'book', 'Books.'),
      ...changeset('early', '2026-01-01', 'feature/gone'),
      ...changeset('late', '2026-02-01', 'feature/book'),
    });
    expect(await text('changelog')).toMatch(
      inOrder('Reworded late', 'abc1234', 'feature/gone', 'Reworded early'),
    );
    expect(await html('changelog')).toContain('href="/features/book"');
    expect(bundle('aggregate/changelog').items).toMatchObject([
      { sourceId: 'changeset/late', date: '2026-02-01', touched: 'feature/book: Reworded late.' },
      { sourceId: 'changeset/early', commits: 'abc1234', touched: 'feature/gone: Reworded early.' },
    ]);
  });
});
