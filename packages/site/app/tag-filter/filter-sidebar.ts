import { pathKey } from '../navigation/tree.js';
import type { TaggedPage } from './tag-index.js';

/**
 * Shows only these pages in the sidebar, with their groups open. Passing undefined shows every page
 * again.
 */
export function filterSidebar(pages: readonly TaggedPage[] | undefined): void {
  const keys = new Set(pages?.map((page) => pathKey(page.href)));
  // On a large site, a link to a group's index page stays visible because the group may contain a
  // match.
  const matches = (link: HTMLAnchorElement): boolean =>
    keys.has(pathKey(link.pathname)) || link.classList.contains('ss-index-link');
  for (const item of document.querySelectorAll<HTMLElement>('.sidebar-content .top-level li')) {
    item.hidden = pages !== undefined && ![...item.querySelectorAll('a')].some(matches);
    if (pages && !item.hidden) item.querySelector('details')?.setAttribute('open', '');
  }
}
