import { describe, expect, test } from 'vitest';
import { build, doc, load } from '#testing/project.js';
import type { UserConfig } from '../../config/schema.js';
import type { SidebarEntry, SidebarEntryContext, SidebarItem } from '../../core/sidebar.js';
import { viewFor } from '../../graph/view.js';
import { aggregatePages } from './aggregate-pages.js';
import { buildSidebar } from './sidebar-builder.js';

const file = (type: string, id: string, title: string, more = '', body = 'Text.', root = '') => ({
  [`content/${id}.${type}.mdoc`]: `---\ntype: ${type}\nid: ${id}\ntitle: ${title}\n${more}\n---\n
{% ${type} id="${id}" ${root} %}\n${body}\n{% /${type} %}\n`,
});

const API = `{% api %}
{% action name="lend-tool" /%}
{% event name="tool-lent" /%}
{% /api %}
{% policy source="lend-tool" reaction="tool-lent" /%}
{% glossary %}
{% term id="loan" %}A tool that is out.{% /term %}
{% /glossary %}`;

const FILES: Record<string, string> = {
  'instructions/notes.mdoc': '# Notes\n',
  ...file('role', 'member', 'Member'),
  ...file('domain', 'loans', 'Lending', '', API),
  ...file('domain', 'stock', 'Inventory'),
  ...file('feature', 'borrow', 'Borrow', 'status: done\ncontext: [role/member, domain/loans]'),
  ...file('feature', 'renew', 'Renew', 'status: ready\ncontext: [domain/loans, domain/stock]'),
  ...file('feature', 'count', 'Count', 'status: draft\ndomain: stock\ncontext: [domain/loans]'),
  ...file('feature', 'ask', 'Ask', 'context: [domain/loans]'),
  ...file('feature', 'about', 'About', 'status: qa'),
};
const CHANGESET = file('changeset', 'first', 'First', '', 'Text.', 'date="2026-01-05"');
const ARTICLES = {
  ...file('article', 'saws', 'Saws', 'category: how-to'),
  ...file('article', 'why', 'Why lend', 'category: essays'),
  ...file('article', 'loose', 'A loose note'),
};

type Sidebar = NonNullable<UserConfig['sidebar']>;

async function sidebarOf(sidebar: Sidebar, files = FILES, more: UserConfig = {}) {
  const { spec } = await load(files, { sidebar: { starspec: false, ...sidebar }, ...more });
  const view = viewFor(spec, 'public');
  const { links } = aggregatePages(view, ({ message }) => expect.fail(message));
  return buildSidebar(view, links);
}

/** An open group as `Label[…]`, and a collapsed one as `Label(…)`. */
function sketch(items: SidebarItem[]): string {
  const one = (item: SidebarItem): string => {
    if (!('items' in item)) return item.label;
    return item.label + (item.collapsed ? `(${sketch(item.items)})` : `[${sketch(item.items)}]`);
  };
  return items.map(one).join(', ');
}

const sketchOf = async (entries: SidebarEntry[], files = FILES, more: UserConfig = {}) =>
  sketch(await sidebarOf({ entries }, files, more));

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

describe('hooks', () => {
  test('are given the entry, and run as filter, sort, mapLabel', async () => {
    const filtered: SidebarEntryContext[] = [];
    const compared = new Set<string>();
    const options = {
      filter: (entry: SidebarEntryContext) => filtered.push(entry) > 0 && entry.id.length < 6,
      sort(a: SidebarEntryContext, b: SidebarEntryContext) {
        compared.add(a.label).add(b.label);
        return b.label.localeCompare(a.label);
      },
      mapLabel: ({ label }: SidebarEntryContext) => [...label].reverse().join(''),
    };
    expect(await sketchOf([['feature', '', options]])).toBe('weneR, tnuoC, ksA, tuobA');
    expect([...compared].sort()).toEqual(['About', 'Ask', 'Count', 'Renew']);
    expect(filtered).toContainEqual({
      id: 'count',
      label: 'Count',
      link: '/features/count',
      domain: 'stock',
      status: 'draft',
    });
  });

  test('a sort by status holds inside groups, and a document without one goes last', async () => {
    const rank: Record<string, number> = { ready: 0, qa: 1, done: 2, pending: 3, draft: 4 };
    const entry: SidebarEntry = [
      'feature',
      'Specification/Features',
      {
        groupByDomain: true,
        filter: ({ status }) => status !== 'draft',
        sort: (a, b) => rank[a.status!]! - rank[b.status!]!,
        mapLabel: ({ status, label }) => `${status === 'done' ? '✓' : ''} ${label}`,
      },
    ];
    expect(await sketchOf([entry])).toBe(
      'Specification[Features(Lending(Renew, ✓ Borrow, Ask), About)]',
    );
  });

  test('transform sees the finished tree, and has the last word', async () => {
    const transform = (items: SidebarItem[]) => [
      ...items.map((item) => ({ ...item, badge: 'New' })).reverse(),
      { label: 'Home', link: '/' },
    ];
    const sidebar = await sidebarOf(
      { entries: [['role', '']], transform, starspec: true },
      { ...FILES, ...CHANGESET },
    );
    expect(sidebar.map(({ label, badge }) => [label, badge])).toEqual([
      ['StarSpec', 'New'],
      ['Changelog', 'New'],
      ['Member', 'New'],
      ['Home', undefined],
    ]);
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
    expect(sketch(await sidebarOf({ entries: [], starspec }, files))).toBe('Guides[House(Style)]');
  });
});

describe('a config that lists every id', () => {
  const byDomain = { collapsed: true, groupByDomain: true };
  const labelled = (section: string, labels: Record<string, string>) =>
    Object.entries(labels).map(([id, label]): SidebarEntry => [id, section, { label }]);
  const entries: SidebarEntry[] = [
    ['manifest', 'Product'],
    ...labelled('Product', { glossary: 'Glossary', roadmap: 'Roadmap' }),
    ['tour', 'Product/Tours', byDomain],
    ['tags', 'Product', { label: 'By Tags' }],
    ['article', 'Journal', { collapsed: false, groupByCategory: true }],
    ...labelled('Journal', { 'article-tags': 'By Tag', quotes: 'Quotes' }),
    ...labelled('Journal', { atoms: 'Knowledge Base', bibliography: 'Bibliography' }),
    ['role', 'Specification/Roles', { collapsed: true }],
    ['domain', 'Specification/Domains', { collapsed: true }],
    ['story', 'Specification/Stories', byDomain],
    ['feature', 'Specification/Features', byDomain],
    ['flow', 'Specification/Flows', byDomain],
    ['surface', 'Specification/Designs', byDomain],
    ...labelled('Reference', { traceability: 'Requirements', 'api-reference': 'API' }),
    ['policies', 'Reference/API'],
    ...labelled('Reference', { autoflow: 'Reactive Topology', settings: 'Settings' }),
    ...labelled('Reference', { surfaces: 'Designs', tours: 'Tours', showroom: 'Gallery' }),
    ...labelled('Reference', { diagrams: 'Diagrams', examples: 'Examples' }),
    ...labelled('Reference', { markers: 'Markers', taxonomy: 'Taxonomy' }),
    ['blueprint', 'Implementation/Blueprints', byDomain],
    ['components', 'Implementation', { label: 'Components' }],
  ];

  test('shows only what has entries', async () => {
    // The gallery always has the built-in wireframe components to show.
    expect(await sketchOf(entries, file('role', 'member', 'Member'))).toMatch(
      /^Specification\[Roles\(Member\)\], Reference\(Gallery\([^()]+\)\)$/,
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

describe('a fault names its entry', () => {
  const fail = () => {
    throw new Error('no luck');
  };
  const second = (entry: SidebarEntry): Sidebar => ({ entries: [['role', ''], entry] });

  test.each<[Sidebar, string]>([
    [second(['feature', '', { filter: fail }]), 'The filter of sidebar.entries[1] ("feature")'],
    [second(['feature', '', { sort: fail }]), 'The sort of sidebar.entries[1] ("feature")'],
    [
      second(['glossary', '', { mapLabel: fail }]),
      'The mapLabel of sidebar.entries[1] ("glossary")',
    ],
    [{ starspec: { filter: fail } }, 'The filter of sidebar.starspec'],
    [{ transform: fail }, 'sidebar.transform'],
  ])('a hook that throws: %#', async (sidebar, name) => {
    await expect(sidebarOf(sidebar)).rejects.toThrow(`${name} threw: no luck`);
  });

  test('an unknown id', async () => {
    await expect(sidebarOf(second(['featur', 'A']))).rejects.toMatchObject({
      name: 'UsageError',
      message: 'sidebar.entries[1] ("featur") names no document type or aggregate.',
      hint: 'Did you mean "feature"?',
    });
  });

  test('a hook that returns nothing', async () => {
    const mapLabel = ({ category }: SidebarEntryContext) => category!;
    await expect(sidebarOf(second(['role', '', { mapLabel }]))).rejects.toThrow(
      'The mapLabel of sidebar.entries[1] ("role") returned undefined for "member".',
    );
    await expect(sidebarOf({ transform: () => [].at(0)! })).rejects.toThrow(
      'sidebar.transform did not return a sidebar.',
    );
  });
});
