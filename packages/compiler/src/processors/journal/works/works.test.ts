import { describe, expect, test } from 'vitest';
import { build, doc } from '#testing/project.js';

const BIB = `@article{heat,
  author = {T{\\"o}pfer, {\\AA}sa and Thrower, Bo},
  title = {Heat in the Kiln},
  journal = {Clay \\& Fire},
  volume = {12}, number = {3}, pages = {101--118},
  year = {2019},
  doi = {10.1000/xyz}
}
@book{spare, author = {{Potters Guild}}, title = {Spare Reading}, publisher = {Studio Press}, year = 2001}
`;
const BIB_PATH = 'content/articles/refs.bib';
const BODY = 'It is hot {% cite key="heat" page="104-5" /%}.\n\n{% bibliography src="refs.bib" /%}';
const HEAT =
  'Åsa Töpfer and Bo Thrower (2019). Heat in the Kiln. Clay & Fire, 12(3), pp. 101–118. doi:10.1000/xyz';

const article = (id: string, body: string) => doc('article', id, body);
const spaced = (text: string) => text.replaceAll('\u00a0', ' ');
const citation = (key: string, more: string) => `{% citation key="${key}" ${more} /%}\n\n`;

test('lists what was cited, and recommends the rest', async () => {
  const { problems, text, html, bundle } = await build({ ...article('a', BODY), [BIB_PATH]: BIB });
  expect(problems).toEqual([]);
  const page = spaced(await text('articles/a'));
  expect(page).toContain('It is hot (Töpfer and Thrower 2019, pp. 104–5).');
  expect(page).toContain(`References ${HEAT}`);
  expect(page).toContain('Recommended reading Potters Guild (2001). Spare Reading. Studio Press.');
  expect(await html('articles/a')).toMatch(/href="#ref-heat"[^]*id="ref-heat"/);
  expect(await html('articles/a')).toContain('href="https://doi.org/10.1000/xyz"');
  expect(spaced(await text('bibliography'))).toContain(`Cited ${HEAT} Cited in`);
  expect(await text('bibliography')).toContain('Recommended Potters Guild');

  expect(bundle('article/a')).toMatchObject({
    description: 'It is hot (@heat, pp. 104–5).',
    citations: [
      { key: 'spare', cited: false },
      { key: 'heat', author: 'Åsa Töpfer and Bo Thrower', doi: '10.1000/xyz', cited: true },
    ],
  });
  expect(bundle('aggregate/bibliography').items).toMatchObject([
    { sourceId: 'article/a', key: 'spare', citedBy: null },
    { sourceId: 'article/a', key: 'heat', citedBy: 'article/a' },
  ]);
});

test('a citation shows nothing, and a cite without a bibliography still gets its entry', async () => {
  const { problems, text } = await build({
    ...article('a', citation('x:1', 'title="Glazes" author="Potter, Ann" date="March 2020"')),
    ...article('b', 'See {% cite key="X:1" /%}.'),
  });
  expect(problems).toEqual([]);
  expect(await text('articles/a')).not.toContain('Glazes');
  expect(await text('articles/b')).toContain(
    'See (Potter 2020). References Ann Potter (2020). Glazes.',
  );
});

test('the first work with a key wins, and a different one is warned of', async () => {
  const { diagnostics, text } = await build({
    ...article('a', citation('k', 'title="First"')),
    ...article('b', citation('k', 'title="first."')),
    ...article('c', citation('k', 'title="Second"')),
  });
  expect(diagnostics).toMatchObject([
    {
      code: 'conflicting-citation',
      severity: 'warning',
      file: 'content/articles/c.article.mdoc',
      column: 13,
      message: 'The key "k" already names another work, which is used instead.',
      related: [{ file: 'content/articles/a.article.mdoc' }],
    },
  ]);
  expect(await text('bibliography')).toMatch(/Recommended First\. Recommended in/);
  expect(await text('bibliography')).not.toContain('Second');
});

test('tells two works of one author and year apart', async () => {
  const works = ['Bowls', 'Ash'].map((title) =>
    citation(title, `title="${title}" author="Guild" date="2020"`),
  );
  const { text } = await build(
    article('a', `${works.join('')}{% cite key="Bowls" /%} and {% cite key="Ash" /%}`),
  );
  expect(await text('articles/a')).toContain('(Guild 2020b) and (Guild 2020a)');
  expect(await text('articles/a')).toContain('Guild (2020b). Bowls.');
});

test('a work keeps to its scope', async () => {
  const body = `${citation('k', 'title="Hidden Memo" scope="agent"')}See {% cite key="k" /%}.`;
  const { files, text, bundle } = await build(article('a', body));
  expect(await text('articles/a')).toContain('See (k).');
  expect(await text('articles/a')).not.toContain('Hidden');
  expect(files.has('src/content/docs/bibliography.mdx')).toBe(false);
  expect(bundle('article/a').citations).toMatchObject([{ title: 'Hidden Memo' }]);
});

test('takes the heading that the author put above it', async () => {
  const { text } = await build({
    ...article('a', BODY.replace('{% bib', '## Sources\n\n{% bib')),
    [BIB_PATH]: BIB,
  });
  expect(await text('articles/a')).toContain('Sources Åsa');
});

describe('one mistake gives one diagnostic', () => {
  test('a mistyped key', async () => {
    const files = { ...article('a', BODY.replace('"heat"', '"haet"')), [BIB_PATH]: BIB };
    expect((await build(files)).diagnostics).toMatchObject([
      { column: 19, message: 'No work has the key "haet".', hint: 'Did you mean "heat"?' },
    ]);
  });

  test('a bad entry in a file', async () => {
    const bib = `\n${BIB.replace('Kiln},', 'Kiln}')}`;
    const { problems, text } = await build({ ...article('a', BODY), [BIB_PATH]: bib });
    expect(problems).toEqual([`${BIB_PATH}:2:1 invalid-bibtex`]);
    expect(await text('articles/a')).toContain('Spare Reading');
  });

  test('a bad entry in a fence', async () => {
    const files = article(
      'a',
      '{% bibliography %}\n```bibtex\n@book{ok, title={A}}\n@book{bad, title {B}}\n```\n{% /bibliography %}',
    );
    const line =
      Object.values(files)[0]!
        .split('\n')
        .findIndex((each) => each.includes('{bad')) + 1;
    expect((await build(files)).diagnostics).toMatchObject([
      { code: 'invalid-bibtex', line, column: 1 },
    ]);
  });

  test.each([
    ['gone.bib', 'There is no file "gone.bib".'],
    ['../../../refs.bib', '"../../../refs.bib" is outside the project.'],
    ['a.article.mdoc', '"a.article.mdoc" is not a .bib file.'],
  ])('src="%s"', async (src, message) => {
    const { diagnostics } = await build(article('a', BODY.replace('refs.bib', src)));
    expect(diagnostics).toMatchObject([{ severity: 'error', column: 17, message }]);
  });
});

describe('a .bib file as people save it', () => {
  const accented = BIB.replace('T{\\"o}pfer, {\\AA}sa', 'Töpfer, Åsa');
  const utf16 = Buffer.from(`\ufeff${accented}`, 'utf16le');

  test.each<[string, string | Uint8Array, string[]]>([
    ['byte-order mark', `\ufeff${accented}`, []],
    ['UTF-16 LE', utf16, []],
    ['UTF-16 BE', Buffer.from(utf16).swap16(), []],
    ['CRLF', accented.replaceAll('\n', '\r\n'), []],
    ['CR', `% Exported\n${accented}`.replaceAll('\n', '\r'), []],
    ['decomposed accents', accented.normalize('NFD'), []],
    ['tabs', accented.replaceAll('  ', '\t'), []],
    ['non-breaking spaces', accented.replaceAll(' ', '\u00a0'), []],
    ['capitals', accented.replace('@article', '@ARTICLE').replace('author', 'AUTHOR'), []],
    ['Windows-1252', Buffer.from(accented, 'latin1'), ['legacy-encoding']],
  ])('%s', async (_, bib, codes) => {
    const { diagnostics, text } = await build({ ...article('a', BODY), [BIB_PATH]: bib });
    expect(diagnostics.map(({ code, file }) => [code, file])).toEqual(
      codes.map((code) => [code, BIB_PATH]),
    );
    expect(spaced(await text('articles/a'))).toContain(HEAT);
  });

  test.each<[string, string | Uint8Array]>([
    ['unreadable-file', new Uint8Array([0x89, 0x50, 0, 0, 0, 1, 2, 0, 0, 0, 3])],
    ['merge-conflict', `<<<<<<< HEAD\n${BIB}=======\n${BIB}>>>>>>> theirs\n`],
  ])('%s', async (code, bib) => {
    const { diagnostics } = await build({ ...article('a', BODY), [BIB_PATH]: bib });
    expect(diagnostics).toMatchObject([{ code, file: BIB_PATH }]);
  });

  test('a backslash in its path, and .BIB', async () => {
    const body = BODY.replace('refs.bib', 'my refs\\\\Refs.BIB');
    const { problems } = await build({
      ...article('a', body),
      'content/articles/my refs/Refs.BIB': BIB,
    });
    expect(problems).toEqual([]);
  });
});
