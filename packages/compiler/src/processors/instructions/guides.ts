import { createDocument, INSTRUCTION_TYPE, type Document } from '../../core/document.js';
import type { Spec } from '../../core/spec.js';
import { tagGuideId, tagNameOf } from './guide.js';

function withGeneratedPages(spec: Spec): Map<string, Document> {
  const guides = new Map(spec.instructions.map((guide) => [guide.ref, guide]));
  // Where no guide is read, as in journal mode, there is no tag reference to complete.
  if (guides.size === 0) return guides;
  for (const name of spec.registry.tags.keys()) {
    const id = tagGuideId(name);
    const path = `instructions/${id}.tag.mdoc`;
    const page = createDocument({ type: INSTRUCTION_TYPE, id, title: name, path, format: 'mdoc' });
    if (!guides.has(page.ref)) guides.set(page.ref, page);
  }
  return guides;
}

/** The guides by ref, with an empty page for each tag that has none, such as a plugin's. */
export function guidesOf(spec: Spec): ReadonlyMap<string, Document> {
  return spec.memo(withGeneratedPages);
}

/** A tag's page may leave its description to the declaration. */
export function descriptionOf(guide: Document, spec: Spec): string | undefined {
  return guide.description ?? spec.registry.tags.get(tagNameOf(guide) ?? '')?.description;
}
