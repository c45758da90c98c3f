import { isTag } from '../../core/ast-walker.js';
import { INSTRUCTION_TYPE, type Document } from '../../core/document.js';
import { heading } from '../../core/elements.js';
import { defineSection } from '../../core/plugin.js';
import type { Spec } from '../../core/spec.js';
import { featuresServed, previews } from './galleries.js';
import { clickable } from './prototype.js';
import { surface, titleOf, type Surface } from './surface.js';

/** The surfaces that serve a feature from another file. */
function designsOf(feature: Document, spec: Spec): Surface[] {
  const others = new Set(spec.edgesTo(feature).map(({ from }) => from.document));
  others.delete(feature);
  return [...others]
    .flatMap((document) => spec.items(surface, document))
    .filter(
      (item) =>
        item.document.type !== INSTRUCTION_TYPE && featuresServed(item, spec).includes(feature),
    );
}

export const designsSection = defineSection({
  applies: ({ type }) => type === 'feature',
  bottom(document, page) {
    const designs = designsOf(document, page.spec);
    return designs.length > 0 ? [heading(2, 'Designs'), previews(designs, page)] : [];
  },
  bundle(document, bundle) {
    for (const item of designsOf(document, bundle.spec)) {
      bundle.add('designs', { ref: item.ref, title: titleOf(item) });
    }
  },
});

/** Whoever builds a surface needs to know where it leads, also when another file says so. */
export const navigationSection = defineSection({
  applies: ({ type }) => type === 'surface' || type === 'feature',
  bundle(document, bundle) {
    for (const { from, kind } of bundle.spec.edgesTo(document)) {
      const { tag } = from;
      if (kind !== 'from' || from.document === document || !isTag(tag, clickable)) continue;
      const { from: element, target, transition } = tag.attributes;
      bundle.add('navigation', { from: element, target, transition, prototype: from.ref });
    }
  },
});
