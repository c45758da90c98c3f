import { describe, expect, it } from 'vitest';
import { defineTag, z, type Plugin, type TagDiff } from '@starspec/compiler';
import { doc, load } from '#testing/project.js';
import { feature, FEATURE_PATH } from '#testing/tracing.js';
import type { Change } from './changes.js';
import { diffSpecs } from './diff.js';

type Texts = Record<string, string>;

const optional = z.string().optional();
const attributes = z.object({
  id: optional,
  requirement: optional,
  in: optional,
  link: optional,
  status: optional,
  level: optional,
  required: z.boolean().optional(),
});

function createPlugin(diff?: TagDiff, name = 'risk'): Plugin {
  return { tags: [defineTag({ name, description: 'A risk.', attributes, ...(diff && { diff }) })] };
}

async function compare(plugin: Plugin, before: Texts, after: Texts): Promise<Change[]> {
  const older = await load(before, { plugins: [plugin] });
  const newer = await load(after, { plugins: [plugin] });
  expect(
    [...older.diagnostics, ...newer.diagnostics].filter((d) => d.severity === 'error'),
  ).toEqual([]);
  return diffSpecs(older.spec, newer.spec, []).changes;
}

/** Formats each change as "change item fields", with the reason when it breaks. */
function summarise(changes: Change[]): string[] {
  return changes.map(({ change, ref, fields = [], breaking }) =>
    [change, ref.replace(/.*#/, ''), ...fields.map(({ name }) => name), breaking ?? []]
      .flat()
      .join(' '),
  );
}

const inFeature = (body: string): Texts => ({ [FEATURE_PATH]: feature(body) });
const changes = async (plugin: Plugin, before: string, after: string) =>
  summarise(await compare(plugin, inFeature(before), inFeature(after)));
const risk = (written: string, text = 'The kiln may crack.') =>
  `{% risk ${written} %}\n${text}\n{% /risk %}\n`;

describe("a plugin's tag without a diff field", () => {
  it.each([
    ['', risk('id="a"'), ['added a']],
    [risk('id="a"'), '', ['removed a']],
    [risk('id="a"'), risk('id="b"'), ['renamed b']],
    [risk('id="a"'), risk('id="a"', 'It melts.'), ['reworded a']],
    [risk('id="a"') + risk('id="b"'), risk('id="b"') + risk('id="a"'), []],
  ])('%j to %j: %j', async (before, after, expected) => {
    expect(await changes(createPlugin(), before, after)).toEqual(expected);
  });

  it.each(['requirement', 'in', 'level'])('compares the attribute %s', async (name) => {
    const write = (value: string) => risk(`id="a" ${name}="${value}"`);
    expect(await changes(createPlugin(), write('x'), write('y'))).toEqual([`changed a ${name}`]);
  });

  it('compares an attribute that shares its name with the links in its body', async () => {
    const write = (value: string) => risk(`id="a" link="${value}"`, 'See [it](feature/x).');
    expect(await changes(createPlugin(), write('x'), write('y'))).toEqual(['changed a risk.link']);
  });

  it("compares a root's attribute that shares its name with front matter", async () => {
    const documentTypes = [{ name: 'risk', plural: 'risks', description: 'A risk.' }];
    const write = (value: string) =>
      doc('risk', 'r', risk(`requirement="${value}" status="${value}"`));
    const found = await compare({ ...createPlugin(), documentTypes }, write('x'), write('y'));
    expect(summarise(found)).toEqual(['changed risk/r requirement risk.status']);
  });

  it.each([
    ['', '{% risk /%}\n', undefined, 'present'],
    ['Hot.\n', risk('', 'Hot.'), undefined, '"Hot."'],
    [
      '{% risk requirement="a" /%}\n',
      '{% risk requirement="b" /%}\n',
      'requirement="a"',
      'requirement="b"',
    ],
    [
      risk('level="1"', 'A') + risk('', 'B'),
      risk('', 'A') + risk('level="1"', 'B'),
      'level="1" "A"; "B"',
      '"A"; level="1" "B"',
    ],
    [
      `${risk('level="1"', 'A')}\nB\n`,
      risk('level="1"', 'A\n\nB'),
      'level="1" "A"',
      'level="1" "A B"',
    ],
  ])('without an id, %j to %j', async (older, newer, before, after) => {
    expect(await compare(createPlugin(), inFeature(older), inFeature(newer))).toMatchObject([
      { change: 'changed', ref: 'feature/x', fields: [{ name: 'risk', before, after }] },
    ]);
  });

  it('does not hide the front matter key of the same name', async () => {
    const write = (status: string) => ({ [FEATURE_PATH]: feature('{% status /%}\n', { status }) });
    const found = await compare(createPlugin(undefined, 'status'), write('draft'), write('done'));
    expect(summarise(found)).toEqual(['changed feature/x status']);
  });
});

describe("a plugin's tag with a diff field", () => {
  const [A, B] = [risk('id="a"'), risk('id="b"', 'It melts.')];
  const REQUIRED = risk('id="a" required=true');
  const explainBreak: TagDiff['explainBreak'] = ({ name, before, after }) =>
    name === 'level' && Number(after) > Number(before) ? 'It is stricter.' : undefined;
  const [LOW, HIGH] = [risk('id="a" level="1"'), risk('id="a" level="2"')];

  it.each<[TagDiff, string, string, string[]]>([
    [{ ignore: true }, '', A + risk('level="1"'), []],
    [{ asProse: true }, 'Hot.\n', risk('', 'Hot.'), []],
    [{ fields: (fields) => ({ ...fields, level: undefined }) }, LOW, HIGH, []],
    [{ ordered: true }, A + B, B + A, ['changed feature/x order']],
    [{ container: true }, '', `{% risk id="c" /%}\n${A}`, ['added a']],
    [{ role: 'called' }, A, '', ['removed a Whatever uses this risk has to stop.']],
    [{ role: 'called' }, A, risk('id="b"'), ['renamed b Callers still use the old name.']],
    [{ role: 'called', safeToRename: true }, A, risk('id="b"'), ['renamed b']],
    [{ role: 'sent' }, A, REQUIRED, ['changed a required It is now required.']],
    [{ role: 'received' }, A, REQUIRED, ['changed a required']],
    [{ role: () => 'received' }, REQUIRED, A, ['changed a required It may now be absent.']],
    [{ explainBreak }, LOW, HIGH, ['changed a level It is stricter.']],
    [{ explainBreak }, HIGH, LOW, ['changed a level']],
  ])('%j, %j to %j: %j', async (diff, before, after, expected) => {
    expect(await changes(createPlugin(diff), before, after)).toEqual(expected);
  });
});

it("compares the fields and items of a plugin's section", async () => {
  const plugin: Plugin = {
    sections: [
      {
        applies: ({ type }) => type === 'feature',
        diff: ({ title }) => ({
          fields: { words: title.split(' ').length },
          items: title.split(' ').map((anchor) => ({ anchor, kind: 'queue', role: 'called' })),
        }),
      },
    ],
  };
  const write = (title: string) => ({
    ...doc('feature', 'x', '', `title: ${title}`),
    ...doc('story', 's', '', `title: ${title}`),
  });
  expect(summarise(await compare(plugin, write('mail jobs'), write('mail')))).toEqual([
    'changed feature/x title words',
    'removed jobs Whatever uses this queue has to stop.',
    'changed story/s title',
  ]);
});
