import { expect, test } from 'vitest';
import { CHAIN } from '#testing/artifacts.js';
import { load, type Files } from '#testing/project.js';
import { buildLibraryBundles } from '../../../served-bundles.js';

const CLEAN = {
  'specs/stories/renew.md':
    '---\ntype: story\nrefs:\n  journey: specs/journeys/first-loan.md\n---\n# Café\n\n- one\n',
  'specs/models/loan.yaml':
    'type: model\ntitle: "Café: loans"\nsources:\n  stories:\n    - specs/stories/borrow.md\n',
  'specs/fixtures/late.json': '{\n  "_meta": {\n    "story": "borrow"\n  },\n  "at": "Café"\n}\n',
  'specs/features/loan.feature':
    '# story: specs/stories/borrow.md\nFeature: Café\n  Scenario: A\n    Given b\n',
};

async function compiled(save: (text: string) => string | Uint8Array) {
  const saved: Files = Object.fromEntries(
    Object.entries(CLEAN).map(([path, text]) => [path, save(text)]),
  );
  const { spec, diagnostics } = await load({ ...CHAIN, ...saved });
  const { bundles } = buildLibraryBundles(spec);
  return {
    codes: diagnostics.filter(({ file }) => file in CLEAN).map(({ code }) => code),
    bundles: ['story/renew', 'model/loan', 'fixture/late', 'feature/loan'].map((ref) =>
      bundles.get(ref),
    ),
  };
}

test.each<[string, (text: string) => string | Uint8Array]>([
  ['a byte-order mark', (text) => `\ufeff${text}`],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
  ['CR', (text) => text.replaceAll('\n', '\r')],
  ['blank lines first', (text) => `\n\n${text}`],
  ['trailing spaces', (text) => text.replaceAll('\n', ' \n')],
  ['tabs', (text) => text.replaceAll('  ', '\t')],
  ['spaces that do not break', (text) => text.replace(/(?<=^|^ +|^[^:\n]*:|[#-]) /gm, '\u00a0')],
  ['capitalised keys', (text) => text.replace('type: s', 'Type: S').replace('sources', 'Sources')],
  ['backslashes', (text) => text.replaceAll('/', '\\')],
  ['decomposed accents', (text) => text.normalize('NFD')],
  ['a title with an unquoted colon', (text) => text.replace('"Café: loans"', 'Café: loans')],
])('%s', async (_, save) => {
  const clean = await compiled((text) => text);
  expect(clean.bundles.map((bundle) => bundle?.refs)).not.toContain(undefined);
  expect(await compiled(save)).toEqual(clean);
});

test('Windows-1252 is read, with a warning', async () => {
  const { bundles } = await compiled((text) => text);
  expect(await compiled((text) => Buffer.from(text, 'latin1'))).toEqual({
    bundles,
    codes: Array(4).fill('legacy-encoding'),
  });
});

test('positions hold under tabs, and what tabs leave unclear is refused', async () => {
  const { diagnostics } = await load({
    'specs/models/a.yaml': 'sources:\n\tstories:\n\t\t- gone',
    'specs/models/b.yaml': 'a:\n  b:\n\tc: 1',
    'specs/models/c.yaml': 'a: 1\nb: 2\na: 3',
  });
  expect(diagnostics.map(({ line, column, message }) => `${line}:${column} ${message}`)).toEqual([
    '3:5 No story is named "gone".',
    '3:1 Tabs are not allowed as indentation.',
    '3:1 The key "a" stands twice.',
  ]);
});
