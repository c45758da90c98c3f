import { childTags, isTag } from '../../core/ast-walker.js';
import type { Document } from '../../core/document.js';
import type { Child } from '../../core/elements.js';
import type { Spec } from '../../core/spec.js';
import type { Content } from '../../core/tag.js';
import { tagNameOf } from '../../processors/instructions/guide.js';
import { tagPage } from '../../processors/instructions/tag-page.js';
import { tagReference } from './tag-reference.js';
import { unlistedGuides } from './unlisted.js';

/** What a guide says. On a tag's page, the tables of its declaration follow the opening prose. */
export function guideBody(
  guide: Document,
  spec: Spec,
  mention: (name: string) => Child,
): Content[] {
  const { body } = guide;
  if (guide.id === 'help') return [...body, ...unlistedGuides(guide, spec)];
  const { registry } = spec;
  const declared = registry.tags.get(tagNameOf(guide) ?? '');
  if (!declared) return body;

  const [root] = childTags({ children: body }, tagPage);
  const tabled = registry.attributesOf(declared.name).map(({ name }) => name);
  const own = body.flatMap((node) =>
    node === root
      ? root.children.filter(
          (child) => !isTag(child, 'property') || !tabled.includes(child.id ?? ''),
        )
      : [node],
  );
  const end = own.findIndex((node) =>
    node.type === 'tag' ? node.name !== 'tldr' : node.type === 'heading',
  );
  const split = end === -1 ? own.length : end;
  const reference = tagReference(declared, { registry, root, mention });
  return [...own.slice(0, split), ...reference, ...own.slice(split)];
}
