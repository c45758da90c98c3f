import { createHtmlElement } from '../create.js';
import { chosenTags } from './chosen-tags.js';
import type { TaggedPage, TagNode } from './tag-index.js';

export function renderTagTree(tags: readonly TagNode[]): HTMLElement {
  const items = tags.map(({ slug, label, pages, children }) => {
    const box = createHtmlElement('input', { type: 'checkbox', value: slug });
    box.addEventListener('change', () => chosenTags.toggle(slug, box.checked));
    const row = createHtmlElement(
      'label',
      {},
      box,
      label,
      createHtmlElement('small', {}, String(pages.length)),
    );
    return createHtmlElement(
      'li',
      {},
      row,
      ...(children.length > 0 ? [renderTagTree(children)] : []),
    );
  });
  return createHtmlElement('ul', {}, ...items);
}

function renderPageRow({ href, title, type = 'page' }: TaggedPage): HTMLElement {
  const badge = createHtmlElement('span', { className: 'ss-badge ss-type' }, type);
  badge.dataset.value = type;
  return createHtmlElement('li', {}, createHtmlElement('a', { href }, title, badge));
}

export function renderMatchList(pages: readonly TaggedPage[] | undefined): HTMLElement[] {
  if (!pages)
    return [createHtmlElement('p', {}, 'Choose tags to list their pages and narrow the sidebar.')];
  const clear = createHtmlElement(
    'button',
    { type: 'button', onclick: () => chosenTags.set([]) },
    'Clear',
  );
  const count = `${pages.length} ${pages.length === 1 ? 'page' : 'pages'}`;
  const list = createHtmlElement('ul', {});
  for (const page of pages) list.append(renderPageRow(page));
  return [
    createHtmlElement('p', {}, createHtmlElement('span', { role: 'status' }, count), clear),
    list,
  ];
}
