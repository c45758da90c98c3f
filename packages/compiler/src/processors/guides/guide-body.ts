import { childTags, isTag } from '../../core/ast-walker.js';
import type { Document } from '../../core/document.js';
import type { Spec } from '../../core/spec.js';
import type { Content } from '../../core/tag.js';
import type { Child } from '../../render/markdown/children.js';
import { getDocumentedTagName } from './guide.js';
import { tagPage } from './tag-page.js';
import { renderTagReference } from './tag-reference.js';
import { renderUnlistedGuides } from './unlisted.js';

/**
 * Builds a guide's content. On a tag's page, the tables generated from the tag's declaration follow
 * the opening prose.
 */
export function buildGuideBody(
  guide: Document,
  spec: Spec,
  renderTagName: (name: string) => Child,
): Content[] {
  const { body } = guide;
  if (guide.id === 'help') return [...body, ...renderUnlistedGuides(guide, spec)];
  const { registry } = spec;
  const declared = registry.tags.get(getDocumentedTagName(guide) ?? '');
  if (!declared) return body;

  const [root] = childTags({ children: body }, tagPage);
  const declaredNames = registry.attributesOf(declared.name).map(({ name }) => name);
  const own = body.flatMap((node) =>
    node === root
      ? root.children.filter(
          (child) => !isTag(child, 'property') || !declaredNames.includes(child.id ?? ''),
        )
      : [node],
  );
  const end = own.findIndex((node) =>
    node.type === 'tag' ? node.name !== 'tldr' : node.type === 'heading',
  );
  const split = end === -1 ? own.length : end;
  const reference = renderTagReference(declared, { registry, root, mention: renderTagName });
  return [...own.slice(0, split), ...reference, ...own.slice(split)];
}
