import { describe, expect, test } from 'vitest';
import { doc, load } from '#testing/project.js';
import { prototype, surface } from '#testing/surfaces.js';

const screens = doc(
  'surface',
  'screens',
  surface('home', 'button(id="open") Open\nlink(id="help") Help') +
    surface('detail', 'button(id="close") Close') +
    surface('about', 'button(id="close") Close'),
);

async function faults(files: Record<string, string>) {
  const { diagnostics } = await load(files);
  return diagnostics.map((d) => `${d.line}:${d.column} ${d.code}: ${d.message} ${d.hint}`);
}

describe.each([
  ['a fence', (pug: string) => surface('a', pug), 8, 0],
  ['a bare body', (pug: string) => `{% surface id="a" %}\n\n\n${pug}\n{% /surface %}`, 9, 0],
  ['an indented fence', (pug: string) => surface('a', pug).replace(/\n(?!\{%|$)/g, '\n    '), 8, 4],
  [
    'an indented bare body',
    (pug: string) => `{% surface id="a" %}\n${pug.replace(/^/gm, '  ')}\n{% /surface %}`,
    7,
    2,
  ],
])('in %s', (_, wrap, first, indent) => {
  test.each([
    ['row\n  text a\n\ttext b', 2, 1, 'invalid-pug'],
    ['row\n  - run()', 1, 3, 'pug-code'],
    ['row\n\n  buton Save', 2, 3, 'unknown-component'],
    ['row\n  button(action="nothing")', 1, 10, 'unresolved-ref'],
  ])('%j is reported at its place in the file', async (pug, line, column, code) => {
    const path = 'content/surfaces/a.surface.mdoc';
    const text = doc('surface', 'a', wrap(pug))[path]!;
    for (const source of [text, text.replaceAll('\n', '\r\n')]) {
      const { problems } = await load({ [path]: source });
      expect(problems).toEqual([`${path}:${first + line}:${column + indent} ${code}`]);
    }
  });
});

test('an editor finds the name of an action where it stands', async () => {
  const { spec } = await load(doc('surface', 'a', surface('a', "row\n  button(action = 'act')")));
  expect(spec.documents[0]?.references).toMatchObject([{ textAt: { line: 9, column: 20 } }]);
});

test('a surface needs a wireframe', async () => {
  expect(await faults(doc('surface', 'a', '{% surface id="a" /%}'))).toEqual([
    '6:1 missing-fence: The surface has no wireframe. Put its elements in a fence that opens with ```pug.',
  ]);
});

test('the older spellings give warnings only', async () => {
  const { diagnostics, spec } = await load({
    ...doc('feature', 'book', '{% feature id="book" %}\nText.\n{% /feature %}'),
    ...doc('ui', 'form', '{% surface for="feature/book" %}\nbutton "Go"\n{% /surface %}'),
  });
  expect(diagnostics.map(({ code, severity }) => `${severity} ${code}`)).toEqual([
    'warning older-spelling',
    'warning older-spelling',
  ]);
  expect(spec.edges.map(({ from, to }) => `${from.ref} ${to.ref}`)).toEqual([
    'surface/form#form feature/book',
  ]);
});

describe('a prototype', () => {
  const check = (start: string, ...clicks: string[]) =>
    faults({ ...screens, ...doc('story', 'walk', prototype(start, ...clicks)) });

  test.each([
    [
      'home.opn detail',
      '7:14 unresolved-ref: The surface "home" has no element with the id "opn". Did you mean "open"?',
    ],
    [
      'home.submit detail',
      '7:14 unresolved-ref: The surface "home" has no element with the id "submit". It has open and help.',
    ],
    ['hom.open detail', '7:14 unresolved-ref: No surface is named "hom". Did you mean "home"?'],
    [
      'home.open detial',
      '7:31 unresolved-ref: No surface is named "detial". Did you mean "detail"?',
    ],
    ['open detail', '7:14 unresolved-ref: "open" does not name both a surface and an element.'],
    ['home.open detail transition="spin"', '7:47 invalid-value'],
  ])('%s gives one diagnostic', async (click, fault) => {
    expect(await check('home', click, 'detail.close home')).toEqual([
      expect.stringContaining(fault),
    ]);
  });

  test('may name a surface by its reference', async () => {
    expect(await check('home', 'surface/screens#home.open surface/screens#detail')).toEqual([]);
  });

  test('has one diagnostic for a start that is missing', async () => {
    expect(await check('nowhere', 'home.open detail')).toEqual([
      expect.stringContaining('6:27 unresolved-ref: No surface is named "nowhere".'),
    ]);
  });

  test('leads an element to one place', async () => {
    expect(await check('home', 'home.open detail', 'home.open about')).toEqual([
      expect.stringContaining('8:14 duplicate-clickable: "home.open" is already clickable'),
    ]);
  });

  test('blames only the head of a chain that is cut off', async () => {
    expect(await check('home', 'about.close home', 'detail.close about')).toEqual([
      expect.stringContaining('8:14 unreachable-surface: No click leads from "home" to "detail".'),
    ]);
  });

  test('does not blame a click for a wireframe that did not parse', async () => {
    const body = surface('a', 'row\n  text a\n\tbutton(id="go")') + prototype('a', 'a.go a');
    expect(await faults(doc('surface', 'a', body))).toEqual([
      expect.stringContaining('invalid-pug'),
    ]);
  });
});

describe('a tour', () => {
  const check = (on: string, target: string) => {
    const stop = `{% stop surface="${on}" %}\n{% spotlight target="${target}" /%}\n{% /stop %}`;
    return faults({
      ...screens,
      ...doc('tour', 'walk', `{% tour id="walk" %}\n${stop}\n{% /tour %}`),
    });
  };

  test.each(['open', 'home.open', 'detail.close'])('may spotlight %s', async (target) => {
    expect(await check('home', target)).toEqual([]);
  });

  test.each([
    [
      'home',
      'close',
      '8:14 unresolved-ref: The surface "home" has no element with the id "close".',
    ],
    ['home', 'hom.open', '8:14 unresolved-ref: No surface is named "hom".'],
    ['hom', 'open', '7:9 unresolved-ref: No surface is named "hom".'],
  ])('on %s, a spotlight on %s gives one diagnostic', async (on, target, fault) => {
    expect(await check(on, target)).toEqual([expect.stringContaining(fault)]);
  });
});
