import { isTag } from '../../core/ast-walker.js';
import { INSTRUCTION_TYPE, type Document } from '../../core/document.js';
import { defineSection } from '../../core/plugin.js';
import type { Spec } from '../../core/spec.js';
import { heading } from '../../render/elements.js';
import { getServedFeatures, renderSurfacePreviews } from './galleries.js';
import { clickable } from './prototype.js';
import { getSurfaceTitle, surface, type Surface } from './surface.js';

/** Finds the surfaces in other files that serve a feature. */
function findDesigns(feature: Document, spec: Spec): Surface[] {
  const others = new Set(spec.edgesTo(feature).map(({ from }) => from.document));
  others.delete(feature);
  return [...others]
    .flatMap((document) => spec.items(surface, document))
    .filter(
      (item) =>
        item.document.type !== INSTRUCTION_TYPE && getServedFeatures(item, spec).includes(feature),
    );
}

export const designsSection = defineSection({
  applies: ({ type }) => type === 'feature',
  bottom(document, page) {
    const designs = findDesigns(document, page.spec);
    return designs.length > 0 ? [heading(2, 'Designs'), renderSurfacePreviews(designs, page)] : [];
  },
  bundle(document, bundle) {
    for (const item of findDesigns(document, bundle.spec)) {
      bundle.add('designs', { ref: item.ref, title: getSurfaceTitle(item) }, { kind: 'design' });
    }
  },
});

/**
 * Whoever builds a surface needs to know where it leads, even when the prototype is in another
 * file.
 */
export const navigationSection = defineSection({
  applies: ({ type }) => type === 'surface' || type === 'feature',
  bundle(document, bundle) {
    for (const { from, kind } of bundle.spec.edgesTo(document)) {
      const { tag } = from;
      if (kind !== 'from' || from.document === document || !isTag(tag, clickable)) continue;
      const { from: element, target, transition } = tag.attributes;
      bundle.add(
        'navigation',
        { from: element, target, transition, prototype: from.ref },
        { kind: 'navigation' },
      );
    }
  },
});
