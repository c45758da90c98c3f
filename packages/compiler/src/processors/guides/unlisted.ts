import { forEachNode } from '../../core/ast-walker.js';
import type { Document } from '../../core/document.js';
import type { Spec } from '../../core/spec.js';
import type { Content } from '../../core/tag.js';
import { bullets, code, heading } from '../../render/elements.js';
import { renderCodeSpans } from '../../render/item-parts.js';
import type { Child } from '../../render/markdown/children.js';
import { getDocumentedTagName } from './guide.js';
import { getGuideDescription, getGuidesByRef } from './guides.js';

export const ALL_GUIDES = 'starspec/all-guides';

export function renderGuideListItem({
  ref,
  description,
}: Pick<Document, 'ref' | 'description'>): Child {
  return [code(ref), description && [': ', renderCodeSpans(description)]];
}

/**
 * The committed indexes cannot list a project's own guides and tags, so they are appended to the help.
 */
export function renderUnlistedGuides(help: Document, spec: Spec): Content[] {
  const listed = new Set([help.ref]);
  const addListed = (guide: Document | undefined): void =>
    forEachNode(guide?.body ?? [], (node) => {
      if (node.type === 'inlineCode') listed.add(node.value);
    });
  const guides = getGuidesByRef(spec);
  addListed(help);
  if (listed.has(ALL_GUIDES)) addListed(guides.get(ALL_GUIDES));
  const entries = [...guides.values()]
    .filter((guide) => !listed.has(guide.ref) && !listed.has(getDocumentedTagName(guide) ?? ''))
    .map((guide) =>
      renderGuideListItem({ ref: guide.ref, description: getGuideDescription(guide, spec) }),
    );
  return entries.length > 0 ? [heading(2, 'This project'), bullets(entries)] : [];
}
