import { eachNode } from '../../core/ast-walker.js';
import type { Document } from '../../core/document.js';
import { bullets, code, heading, type Child } from '../../core/elements.js';
import type { Spec } from '../../core/spec.js';
import type { Content } from '../../core/tag.js';
import { tagNameOf } from '../../processors/instructions/guide.js';
import { descriptionOf, guidesOf } from '../../processors/instructions/guides.js';
import { described } from './tag-reference.js';

export function guideEntry({ ref, description }: Pick<Document, 'ref' | 'description'>): Child {
  return [code(ref), description && [': ', described(description)]];
}

/** The committed index cannot know of a project's own guides and tags, so they follow it. */
export function unlistedGuides(help: Document, spec: Spec): Content[] {
  const listed = new Set([help.ref]);
  eachNode(help.body, (node) => {
    if (node.type === 'inlineCode') listed.add(node.value);
  });
  const entries = [...guidesOf(spec).values()]
    .filter((guide) => !listed.has(guide.ref) && !listed.has(tagNameOf(guide) ?? ''))
    .map((guide) => guideEntry({ ref: guide.ref, description: descriptionOf(guide, spec) }));
  return entries.length > 0 ? [heading(2, 'This project'), bullets(entries)] : [];
}
