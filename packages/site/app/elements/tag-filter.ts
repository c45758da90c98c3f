import { create } from '../create.js';
import { chosenTags } from '../tag-filter/chosen-tags.js';
import { filterSidebar } from '../tag-filter/filter-sidebar.js';
import { matchList, tagTree } from '../tag-filter/panel.js';
import { allTags, pagesTagged, type TagIndex } from '../tag-filter/tag-index.js';

/** The tag tree. Choosing tags lists their pages, and narrows the sidebar to them. */
class TagFilter extends HTMLElement {
  private readonly button = create('button', { type: 'button', className: 'ss-control' }, 'Tags');
  private readonly results = create('div', {});
  private readonly panel = create('div', {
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
      this.panel.replaceChildren(tagTree(index.tags), this.results);
      return index;
    } catch {
      this.panel.replaceChildren(create('p', {}, 'The tags could not be loaded. Try again.'));
      return undefined;
    }
  }

  private async update(): Promise<void> {
    const index = (this.index ??= await this.load());
    if (!index) return;
    // A remembered tag may have left the spec since.
    const slugs = new Set(
      allTags(index.tags).flatMap(({ slug }) => (chosenTags.slugs.has(slug) ? [slug] : [])),
    );
    const pages = slugs.size > 0 ? pagesTagged(index, slugs) : undefined;
    for (const box of this.panel.querySelectorAll('input')) box.checked = slugs.has(box.value);
    const hadFocus = this.results.contains(document.activeElement);
    this.results.replaceChildren(...matchList(pages));
    if (hadFocus) this.panel.querySelector('input')?.focus();
    this.button.textContent = pages ? `Tags (${slugs.size})` : 'Tags';
    this.toggleAttribute('data-active', pages !== undefined);
    filterSidebar(pages);
  }
}

customElements.define('ss-tag-filter', TagFilter);
