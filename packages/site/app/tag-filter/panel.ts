import { create } from '../create.js';
import { chosenTags } from './chosen-tags.js';
import type { TaggedPage, TagNode } from './tag-index.js';

export function tagTree(tags: readonly TagNode[]): HTMLElement {
  const items = tags.map(({ slug, label, pages, children }) => {
    const box = create('input', { type: 'checkbox', value: slug });
    box.addEventListener('change', () => chosenTags.toggle(slug, box.checked));
    const row = create('label', {}, box, label, create('small', {}, String(pages.length)));
    return create('li', {}, row, ...(children.length > 0 ? [tagTree(children)] : []));
  });
  return create('ul', {}, ...items);
}

function pageRow({ href, title, type = 'page' }: TaggedPage): HTMLElement {
  const badge = create('span', { className: 'ss-badge ss-type' }, type);
  badge.dataset.value = type;
  return create('li', {}, create('a', { href }, title, badge));
}

export function matchList(pages: readonly TaggedPage[] | undefined): HTMLElement[] {
  if (!pages) return [create('p', {}, 'Choose tags to list their pages and narrow the sidebar.')];
  const clear = create('button', { type: 'button', onclick: () => chosenTags.set([]) }, 'Clear');
  const count = `${pages.length} ${pages.length === 1 ? 'page' : 'pages'}`;
  const list = create('ul', {});
  for (const page of pages) list.append(pageRow(page));
  return [create('p', {}, create('span', { role: 'status' }, count), clear), list];
}
