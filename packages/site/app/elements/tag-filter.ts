import { createHtmlElement } from '../create.js';
import { chosenTags } from '../tag-filter/chosen-tags.js';
import { filterSidebar } from '../tag-filter/filter-sidebar.js';
import { renderMatchList, renderTagTree } from '../tag-filter/panel.js';
import { flattenTagTree, findTaggedPages, type TagIndex } from '../tag-filter/tag-index.js';

/** Shows the tag tree. Choosing tags lists their pages and narrows the sidebar to those pages. */
class TagFilter extends HTMLElement {
  private readonly button = createHtmlElement(
    'button',
    { type: 'button', className: 'ss-control' },
    'Tags',
  );
  private readonly results = createHtmlElement('div', {});
  private readonly panel = createHtmlElement('div', {
    className: 'ss-tag-panel',
    popover: 'auto',
    role: 'group',
    ariaLabel: 'Filter by tag',
  });
  private index?: TagIndex;

  connectedCallback(): void {
    this.button.popoverTargetElement = this.panel;
    this.replaceChildren(this.button, this.panel);
    this.button.addEventListener('click', () => void this.update());
    chosenTags.addEventListener('change', () => void this.update());
    if (chosenTags.slugs.size > 0) void this.update();
  }

  private async load(): Promise<TagIndex | undefined> {
    try {
      const index = (await (await fetch(this.dataset.src ?? '')).json()) as TagIndex;
      this.panel.replaceChildren(renderTagTree(index.tags), this.results);
      return index;
    } catch {
      this.panel.replaceChildren(
        createHtmlElement('p', {}, 'The tags could not be loaded. Try again.'),
      );
      return undefined;
    }
  }

  private async update(): Promise<void> {
    const index = (this.index ??= await this.load());
    if (!index) return;
    // A stored tag may since have been removed from the spec.
    const slugs = new Set(
      flattenTagTree(index.tags).flatMap(({ slug }) => (chosenTags.slugs.has(slug) ? [slug] : [])),
    );
    const pages = slugs.size > 0 ? findTaggedPages(index, slugs) : undefined;
    for (const box of this.panel.querySelectorAll('input')) box.checked = slugs.has(box.value);
    const hadFocus = this.results.contains(document.activeElement);
    this.results.replaceChildren(...renderMatchList(pages));
    if (hadFocus) this.panel.querySelector('input')?.focus();
    this.button.textContent = pages ? `Tags (${slugs.size})` : 'Tags';
    this.toggleAttribute('data-active', pages !== undefined);
    filterSidebar(pages);
  }
}

customElements.define('ss-tag-filter', TagFilter);
