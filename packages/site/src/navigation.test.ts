import { expect, test } from 'vitest';
import { resolveConfig } from '@starspec/compiler/config';
import type { StarlightSidebarEntry } from '../app/navigation/entries.js';
import { Navigation } from '../app/navigation/navigation.js';
import { collectNavLinks } from '../app/navigation/tree.js';
import { buildNavigationTree } from './compiled/navigation-tree.js';

/** A sidebar of domains under two headings, with this many features in each domain. */
function site(domains: number, features: number) {
  const range = (length: number) => Array.from({ length }, (_, index) => index);
  const groups = range(domains).map((d) => ({
    label: `Domain ${d}`,
    items: range(features).map((f) => ({ label: `Feature ${f}`, link: `/features/f-${d}-${f}` })),
  }));
  const sidebar = [
    { label: 'Product', items: [{ label: 'Roadmap', link: '/roadmap' }] },
    { label: 'Features', collapsed: true, items: groups },
  ];
  const config = resolveConfig({ base: '/specs' }, '/project');
  const root = buildNavigationTree({ config, sidebar, pages: [] });
  return { root, navigation: new Navigation(root) };
}

function links(
  entries: StarlightSidebarEntry[],
): Extract<StarlightSidebarEntry, { type: 'link' }>[] {
  return entries.flatMap((entry) => (entry.type === 'link' ? entry : links(entry.entries)));
}

test('every page of a small site carries the whole sidebar, and there is no index page', () => {
  const { navigation } = site(10, 20);
  expect(links(navigation.getSidebar('/specs/roadmap/'))).toHaveLength(201);
  expect(navigation.indexedGroups()).toEqual([]);
});

test("on a large site, a page's sidebar does not grow with the site", () => {
  const shown = (domains: number, features: number) =>
    links(site(domains, features).navigation.getSidebar('/specs/features/f-20-20/'));
  // Roadmap, then 30 entries of each of two groups, of which one is the open group, and two "Show all".
  expect(shown(40, 40)).toHaveLength(62);
  expect(shown(200, 100)).toHaveLength(62);
  expect(shown(200, 100).filter(({ isCurrent }) => isCurrent)).toMatchObject([
    { href: '/specs/features/f-20-20' },
  ]);
});

test('every page of a large site can be reached from the home page', () => {
  const { root, navigation } = site(40, 40);
  const indexes = new Map(navigation.indexedGroups().map((group) => [group.href, group]));
  const reached = new Set(links(navigation.getSidebar('/specs/')).map(({ href }) => href));
  for (const href of reached)
    for (const item of indexes.get(href)?.items ?? []) reached.add(item.href);
  expect(collectNavLinks([root]).filter(({ href }) => !reached.has(href))).toEqual([]);
});

test('previous and next follow the whole sidebar, across groups', () => {
  expect(site(40, 40).navigation.getNeighbours('/specs/features/f-1-0')).toMatchObject({
    prev: { href: '/specs/features/f-0-39' },
    next: { href: '/specs/features/f-1-1' },
  });
});
