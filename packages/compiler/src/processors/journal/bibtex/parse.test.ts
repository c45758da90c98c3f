import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { Problem } from '../../../core/diagnostic.js';
import { FILE_START } from '../../../core/position.js';
import { MAX_ENTRIES, parseBibtex } from './parse.js';
import { prepareBibtex } from './prepare.js';

async function read(text: string, start = FILE_START) {
  const problems: Problem[] = [];
  const all = await parseBibtex(text, start, (problem) => problems.push(problem));
  const works = all.filter(({ broken }) => !broken);
  const said = problems.map(({ at, message }) => `${at.line}:${at.column} ${message}`);
  return { all, works, keys: works.map(({ key }) => key), problems, said };
}

const ZOTERO = String.raw`
@article{kiln_heat_2019,
	title = {Heat in the {Kiln}: {A} {Study} of \textit{tenmoku} {Glazes} at p {\textless} 0.05},
	volume = {12},
	url = {https://example.org/a_b?x=1%202&y=3},
	doi = {10.1000/xyz\_1},
	abstract = {A firing costs $40,
or 5% more.},
	number = {3},
	urldate = {2026-01-15},
	journal = {Clay \& Fire},
	author = {Töpfer, Åsa and {Guild of Potters and Glazers}},
	month = mar,
	year = {2019},
	pages = {101--118},
	file = {Full Text:C\:\\Users\\me\\a$b.pdf:application/pdf},
}`;

const JABREF = String.raw`% Encoding: UTF-8
% Kept by library@example.org
@String{press = {Studio Press}}

@InProceedings{Ofen2004,
  author   = {J{\'e}r{\^o}me van der Ofen and Gla\v{z}er, Jr., {\O}le},
  title    = {{\"U}ber Brennkurven},
  crossref = {Conf2004},
}

@Proceedings{Conf2004,
  editor    = {Editor, Some},
  title     = {Kiln Days},
  publisher = press # " and Sons",
  date      = {2004-05-06},
}

@Comment{jabref-meta: databaseType:biblatex;}`;

const SCHOLAR = String.raw`@book{potter1998clay,
  title={Clay: 50% water, <5 mm},
  author={Potter, A and Thrower, B and others},
  year={1998},
  publisher={Wheel and Kiln}
}`;

describe('exports', () => {
  test('Zotero', async () => {
    const { works, said } = await read(ZOTERO);
    expect(said).toEqual([]);
    expect(works).toMatchObject([
      {
        key: 'kiln_heat_2019',
        at: { line: 2, column: 1 },
        title: 'Heat in the Kiln: A Study of tenmoku Glazes at p < 0.05',
        authors: [{ family: 'Töpfer', given: 'Åsa' }, { family: 'Guild of Potters and Glazers' }],
        container: 'Clay & Fire',
        pages: '101–118',
        date: '2019-03',
        url: 'https://example.org/a_b?x=1%202&y=3',
        doi: '10.1000/xyz_1',
        accessed: '2026-01-15',
      },
    ]);
  });

  test('JabRef', async () => {
    const { works, said } = await read(JABREF);
    expect(said).toEqual([]);
    expect(works).toMatchObject([
      {
        title: 'Über Brennkurven',
        authors: [
          { family: 'van der Ofen', given: 'Jérôme' },
          { family: 'Glažer', given: 'Øle', suffix: 'Jr.' },
        ],
        container: 'Kiln Days',
        date: '2004-05-06',
      },
      { publisher: 'Studio Press and Sons', edited: true },
    ]);
  });

  test('Google Scholar', async () => {
    expect((await read(SCHOLAR)).works).toMatchObject([
      {
        title: 'Clay: 50% water, <5 mm',
        authors: [{ family: 'Potter' }, { family: 'Thrower' }],
        etAl: true,
        publisher: 'Wheel and Kiln',
      },
    ]);
  });

  test.each([
    [
      String.raw`howpublished = {\url{https://example.org/a\_b}}`,
      { url: 'https://example.org/a_b' },
    ],
    ['howpublished = {Leaflet}', { publisher: 'Leaflet', url: undefined }],
    ['url = {javascript:alert(1)}', { url: undefined }],
    ['doi = {https://doi.org/10.1/x}', { doi: '10.1/x' }],
    ['eprint = {2101.00001}, archivePrefix = {arXiv}', { url: 'https://arxiv.org/abs/2101.00001' }],
    [String.raw`title = "H$_2$O and \mine{clay}"`, { title: 'H₂O and clay' }],
    ['title\u00a0=\u00a0{Pasted}', { title: 'Pasted' }],
    ['title = {陶芸}, % a remark with a "\n year = 2020', { title: '陶芸', date: '2020' }],
  ])('%s', async (fields, expected) => {
    const { works, said } = await read(`@misc{k, ${fields}}`);
    expect(said).toEqual([]);
    expect(works).toMatchObject([expected]);
  });
});

describe('a bad entry is reported on its line, and the others load', () => {
  const good = (key: string) => `@book{${key},\n  title = {Fine}\n}\n`;
  const fault = '4:1 The BibTeX entry "bad" does not parse:';

  test.each([
    ['@book{bad,\n  title = {Open,\n  year = 2020\n}', `${fault} it is never closed.`],
    ['@book{bad,\n  title = {{Open,\n', `${fault} a { is never closed.`],
    ['@book{bad,\n  title = "Open,\n}', `${fault} a " is never closed.`],
    [
      '@book{bad,\n  title = {A}\n  note = {me@example.org}\n}',
      `${fault} a comma or a brace is missing.`,
    ],
    ['@book{bad,\n  title {A}\n}', `${fault} a field has no =.`],
    ['@book{bad,\n  title = {The $5 mug}\n}', `${fault} a $ is never closed.`],
    ['@book bad,\n  title = {A}\n}', `${fault} its type is not followed by {.`],
    ['@book{title = {A}}', '4:1 The BibTeX entry has no key.'],
  ])('%j', async (bad, message) => {
    const { keys, said } = await read(`${good('before')}${bad}\n${good('after')}`);
    expect(said).toEqual([message]);
    expect(keys).toEqual(['before', 'after']);
  });

  test('an undefined @string is pointed at, from where a fence starts', async () => {
    const { said, keys } = await read('@book{k,\n  journal = jcs\n}', { line: 10, column: 5 });
    expect(said).toEqual(['11:17 No @string is named "jcs".']);
    expect(keys).toEqual(['k']);
  });
});

test('names a file of another format', async () => {
  expect((await read('TY  - BOOK\nTI  - Clay\nER  -\n')).said).toEqual([
    '1:1 There is no BibTeX entry here.',
  ]);
});

test('refuses more entries than the limit', async () => {
  const { problems } = await read('@x\n'.repeat(MAX_ENTRIES + 1));
  expect(problems).toMatchObject([{ code: 'limit-exceeded' }]);
});

test('a damaged file never throws, and keeps its offsets', async () => {
  const text = [ZOTERO, JABREF, SCHOLAR].join('\n');
  const edit = fc.tuple(fc.nat(text.length), fc.nat(8), fc.constantFrom(...'{}"@,=%$\\#\n'));
  const property = fc.asyncProperty(fc.array(edit, { maxLength: 4 }), async (edits) => {
    const damaged = edits.reduce(
      (t, [at, cut, put]) => t.slice(0, at) + put + t.slice(at + cut),
      text,
    );
    expect(prepareBibtex(damaged)).toHaveLength(damaged.length);
    const { all, problems } = await read(damaged);
    expect(all.length + problems.length).toBeGreaterThan(0);
  });
  await fc.assert(property, { seed: 5, numRuns: 60 });
});
