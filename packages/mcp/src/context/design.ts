import { getDocumentRef } from '../library/links.js';
import { appliesToCode } from './domain-knowledge.js';
import { addRef, findReferrersInTable, getLinksFromItem } from './linked-items.js';
import type { Selection } from './selection.js';

/**
 * Adds the components that implement, emit or listen to any of `refs`, then the components that
 * they use. Returns the documents of the first group.
 */
export function addComponents(selection: Selection, refs: readonly string[]): string[] {
  const direct = findReferrersInTable(selection, 'components', refs);
  const used = direct
    .flatMap((ref) => getLinksFromItem(selection, ref))
    .filter((link) => link.kind === 'component')
    .map((link) => link.to);
  for (const ref of [...direct, ...used]) addRef(selection, ref);
  return [...new Set(direct.map(getDocumentRef))];
}

/**
 * Adds a blueprint's rules that apply to code. With `approaches`, it also adds the summary and the
 * approaches.
 */
export function addDesign(selection: Selection, blueprint: string, approaches: boolean): void {
  const contents = selection.contents(blueprint);
  for (const entry of contents?.table('rules').filter(appliesToCode) ?? []) {
    selection.addItem(blueprint, entry);
  }
  if (!approaches) return;
  selection.addField(blueprint, 'tldr');
  for (const entry of contents?.table('approaches') ?? []) selection.addItem(blueprint, entry);
}
