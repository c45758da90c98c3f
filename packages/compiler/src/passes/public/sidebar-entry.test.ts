import { describe, expect, test } from 'vitest';
import { CHANGESET, FILES, sidebarOf, sketchOf, type Sidebar } from '#testing/sidebar.js';
import type { SidebarEntry, SidebarEntryContext, SidebarItem } from '../../core/sidebar.js';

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
    const rank: Record<string, number> = { ready: 1, done: 2, qa: 3 };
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

describe('an error names its entry', () => {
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
