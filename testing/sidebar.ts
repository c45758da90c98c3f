import { expect } from 'vitest';
import type { UserConfig } from '@starspec/compiler/config';
import type { SidebarEntry, SidebarItem } from '@starspec/compiler/core';
import { buildSidebar, getRecordingView, renderAggregatePages } from '@starspec/compiler/project';
import { load } from './project.js';

export const file = (
  type: string,
  id: string,
  title: string,
  more = '',
  body = 'Text.',
  root = '',
) => ({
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

export const FILES: Record<string, string> = {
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
export const CHANGESET = file('changeset', 'first', 'First', '', 'Text.', 'date="2026-01-05"');
export const ARTICLES = {
  ...file('article', 'saws', 'Saws', 'category: how-to'),
  ...file('article', 'why', 'Why lend', 'category: essays'),
  ...file('article', 'loose', 'A loose note'),
};

export type Sidebar = NonNullable<UserConfig['sidebar']>;

export async function sidebarOf(sidebar: Sidebar, files = FILES, more: UserConfig = {}) {
  const { spec } = await load(files, { sidebar: { starspec: false, ...sidebar }, ...more });
  const view = getRecordingView(spec, 'public');
  const { links } = renderAggregatePages(view, ({ message }) => expect.fail(message));
  return buildSidebar(view, links);
}

/** An open group as `Label[…]`, and a collapsed one as `Label(…)`. */
export function formatSidebarOutline(items: SidebarItem[]): string {
  const one = (item: SidebarItem): string => {
    if (!('items' in item)) return item.label;
    return (
      item.label +
      (item.collapsed
        ? `(${formatSidebarOutline(item.items)})`
        : `[${formatSidebarOutline(item.items)}]`)
    );
  };
  return items.map(one).join(', ');
}

export const sketchOf = async (entries: SidebarEntry[], files = FILES, more: UserConfig = {}) =>
  formatSidebarOutline(await sidebarOf({ entries }, files, more));
