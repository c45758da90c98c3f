import { followHash } from './hash.js';
import { setUpTabList } from './tab-list.js';

/** Shows its viewers one at a time, as tabs. */
export class WireframeGroup extends HTMLElement {
  connectedCallback(): void {
    if (this.querySelector('.wf-group__tabs')) return;
    const panels = [...this.querySelectorAll<HTMLElement>(':scope > ss-wireframe')];
    const tabs = panels.map((panel) => {
      const tab = document.createElement('button');
      tab.type = 'button';
      tab.id = `wf-${panel.dataset.name}-tab`;
      tab.textContent = panel.dataset.label ?? '';
      panel.role = 'tabpanel';
      panel.setAttribute('aria-labelledby', tab.id);
      return tab;
    });
    const list = document.createElement('div');
    list.className = 'wf-group__tabs not-content';
    list.ariaLabel = this.dataset.label ?? null;
    list.append(...tabs);
    this.prepend(list);
    const select = setUpTabList(list, tabs, panels);
    select(0);
    followHash(panels, select);
  }
}
