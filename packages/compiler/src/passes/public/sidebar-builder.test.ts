import { describe, expect, test } from 'vitest';
import { build, doc } from '#testing/project.js';
import {
  ARTICLES,
  CHANGESET,
  file,
  FILES,
  formatSidebarOutline,
  sidebarOf,
  sketchOf,
  type Sidebar,
} from '#testing/sidebar.js';
import { createRegistry } from '../../builtins.js';
import type { SidebarEntry, SidebarEntryContext } from '../../core/sidebar.js';
import { getDefaultSidebarEntries } from '../../processors/aggregates/index.js';

describe('entries', () => {
  test("it has Starlight's shape, and its links leave the base to Starlight", async () => {
    expect(await sidebarOf({ entries: [['role', 'A/B']] }, FILES, { base: '/spec' })).toEqual([
      {
        label: 'A',
        collapsed: true,
        items: [
          { label: 'B', collapsed: true, items: [{ label: 'Member', link: '/roles/member' }] },
        ],
      },
    ]);
  });

  test('a path is the root, a section or a group, and only listed ids appear', async () => {
    const entries: SidebarEntry[] = [
      ['glossary', ''],
      ['role', 'Product'],
      ['domain', 'Product/Areas'],
    ];
    expect(await sketchOf(entries)).toBe('Glossary, Product[Member, Areas(Inventory, Lending)]');
  });

  test('sections stand where first named, entries in order, and one path is one group', async () => {
    const entries: SidebarEntry[] = [
      ['tour', 'Reference/Empty'],
      ['role', 'Product/All'],
      ['glossary', 'Reference'],
      ['domain', 'Product/All'],
    ];
    expect(await sketchOf(entries)).toBe(
      'Reference(Glossary), Product[All(Member, Inventory, Lending)]',
    );
  });

  test('three sections start open', async () => {
    const sections = ['Product', 'Journal', 'Specification', 'Reference', 'Implementation'];
    expect(await sketchOf(sections.map((section) => ['role', section]))).toBe(
      'Product[Member], Journal[Member], Specification[Member], Reference(Member), Implementation(Member)',
    );
  });

  test('label, collapsed and link', async () => {
    const entries: SidebarEntry[] = [
      ['glossary', '', { label: 'Words' }],
      ['role', 'Product/Roles', { collapsed: false }],
      ['role', 'Product', { label: 'People' }],
    ];
    expect(await sketchOf(entries)).toBe('Words, Product[Roles[Member], People(Member)]');
    const link = 'https://example.com/source';
    expect(await sidebarOf({ entries: [['source-code', '', { link }]] })).toEqual([
      { label: 'Source code', link },
    ]);
  });

  test('the domain key beats the first domain in context, and the rest go last', async () => {
    expect(await sketchOf([['feature', '', { groupByDomain: true }]])).toBe(
      'Inventory(Count), Lending(Ask, Borrow, Renew), About',
    );
  });

  test('categories take their labels from the config', async () => {
    const entries: SidebarEntry[] = [['article', '', { groupByCategory: true, collapsed: false }]];
    expect(await sketchOf(entries, ARTICLES, { categories: { 'how-to': 'Care' } })).toBe(
      'Care[Saws], Essays[Why lend], A loose note',
    );
  });

  test('a document that the public may not see is absent', async () => {
    const files = { ...FILES, ...file('role', 'auditor', 'Auditor', '', 'Text.', 'scope="agent"') };
    expect(await sketchOf([['role', '']], files)).toBe('Member');
  });
});

describe('the changelog and the guides', () => {
  const labelsOf = async (sidebar: Sidebar, files = FILES) =>
    (await sidebarOf({ starspec: true, ...sidebar }, files)).map(({ label }) => label);

  test('come last unless an entry places them', async () => {
    const files = { ...FILES, ...CHANGESET };
    const role: SidebarEntry = ['role', 'Product'];
    expect(await labelsOf({ entries: [role] })).toEqual(['Product', 'StarSpec']);
    expect(await labelsOf({ entries: [role] }, files)).toEqual([
      'Product',
      'Changelog',
      'StarSpec',
    ]);
    const entries: SidebarEntry[] = [['starspec', 'StarSpec'], ['changelog', ''], role];
    expect(await labelsOf({ entries }, files)).toEqual(['StarSpec', 'Changelog', 'Product']);
  });

  test('sidebar.starspec names, opens and filters the guides', async () => {
    const files = {
      ...FILES,
      'instructions/house/style.mdoc': '---\ntitle: Style\n---\nBe brief.\n',
    };
    const filter = ({ link }: SidebarEntryContext) => link.includes('/house/');
    const starspec = { label: 'Guides', collapsed: false, filter };
    expect(formatSidebarOutline(await sidebarOf({ entries: [], starspec }, files))).toBe(
      'Guides[House(Style)]',
    );
  });
});

describe('a config that lists every id', () => {
  const entries = getDefaultSidebarEntries(createRegistry([]));

  test('shows only what has entries', async () => {
    // The gallery always has the built-in wireframe components to show.
    expect(await sketchOf(entries, file('role', 'member', 'Member'))).toMatch(
      /^Specification\[Roles\(Member\)\], Reference\(Component Gallery\([^()]+\)\), [^(]+$/,
    );
  });

  test('puts the policies inside the expandable API group', async () => {
    const sidebar = await sketchOf(entries);
    expect(sidebar).toContain('Product[Glossary], Specification[Roles(Member), Domains(');
    expect(sidebar).toContain('Reference(API(Overview, Actions, Events, Policies)');
  });

  test('in journal mode shows the Journal section alone, at the root', async () => {
    expect(await sketchOf(entries, { ...FILES, ...ARTICLES }, { mode: 'journal' })).toBe(
      'Essays[Why lend], How to[Saws], A loose note',
    );
  });
});

test('every link of the default sidebar leads to a page', async () => {
  const persona = { 'specs/personas/lender.md': '# Lender\n' };
  const story = doc('story', 'day', 'Text.');
  const { files } = await build(
    { ...FILES, ...ARTICLES, ...CHANGESET, ...persona, ...story },
    {},
    { guides: true },
  );
  const links = [...String(files.get('src/sidebar.json')).matchAll(/"link": ?"(.*?)"/g)];
  const pages = links.map(([, link]) => `src/content/docs${link}.mdx`);
  expect(pages).toContain('src/content/docs/personas/lender.mdx');
  expect(pages.filter((page) => !files.has(page))).toEqual([]);
});
