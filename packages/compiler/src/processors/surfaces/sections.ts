import { isTag } from '../../core/ast-walker.js';
import type { Document } from '../../core/document.js';
import { heading } from '../../core/elements.js';
import { addTo } from '../../core/order.js';
import { defineSection } from '../../core/plugin.js';
import type { Spec } from '../../core/spec.js';
import { featuresServed, previews } from './galleries.js';
import { clickable } from './prototype.js';
import { surface, titleOf, type Surface } from './surface.js';

/** The surfaces that serve each feature from another file. */
function designsByFeature(spec: Spec): Map<Document, Surface[]> {
  const designs = new Map<Document, Surface[]>();
  for (const item of spec.items(surface)) {
    for (const feature of new Set(featuresServed(item, spec))) {
      if (feature !== item.document) addTo(designs, feature, item);
    }
  }
  return designs;
}

export const designsSection = defineSection({
  applies: ({ type }) => type === 'feature',
  bottom(document, page) {
    const designs = page.spec.memo(designsByFeature).get(document);
    return designs ? [heading(2, 'Designs'), previews(designs, page)] : [];
  },
  bundle(document, bundle) {
    for (const item of bundle.spec.memo(designsByFeature).get(document) ?? []) {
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
