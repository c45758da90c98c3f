import { documentOf } from '../links.js';
import { bindsCode } from './domain-knowledge.js';
import type { Selection } from './selection.js';
import { addRef, linksFromItem, referrersIn } from './touched.js';

/** The components that implement, emit or listen to any of `refs`, then those that they use. */
export function addComponents(selection: Selection, refs: readonly string[]): string[] {
  const direct = referrersIn(selection, 'components', refs);
  const used = direct
    .flatMap((ref) => linksFromItem(selection, ref))
    .filter((link) => link.kind === 'component')
    .map((link) => link.to);
  for (const ref of [...direct, ...used]) addRef(selection, ref);
  return [...new Set(direct.map(documentOf))];
}

/** The rules that hold for code in the blueprints, and with `approaches` how it is to be built. */
export function addDesign(selection: Selection, blueprint: string, approaches: boolean): void {
  const contents = selection.contents(blueprint);
  for (const entry of contents?.table('rules').filter(bindsCode) ?? []) {
    selection.addItem(blueprint, entry);
  }
  if (!approaches) return;
  selection.addField(blueprint, 'tldr');
  for (const entry of contents?.table('approaches') ?? []) selection.addItem(blueprint, entry);
}
