import { createDocument, INSTRUCTION_TYPE, type Document } from '../../core/document.js';
import type { Spec } from '../../core/spec.js';
import { getDocumentedTagName, getTagGuideId } from './guide.js';

function collectGuides(spec: Spec): Map<string, Document> {
  const guides = new Map(spec.instructions.map((guide) => [guide.ref, guide]));
  // When no guides are loaded, as in journal mode, there is no tag reference to generate pages for.
  if (guides.size === 0) return guides;
  for (const name of spec.registry.tags.keys()) {
    const id = getTagGuideId(name);
    const path = `instructions/${id}.tag.mdoc`;
    const page = createDocument({ type: INSTRUCTION_TYPE, id, title: name, path, format: 'mdoc' });
    if (!guides.has(page.ref)) guides.set(page.ref, page);
  }
  return guides;
}

/** Returns the guides by ref. A tag without a page, such as a plugin's tag, gets an empty page. */
export function getGuidesByRef(spec: Spec): ReadonlyMap<string, Document> {
  return spec.memo(collectGuides);
}

/** A tag's page without a description falls back to the description in the tag's declaration. */
export function getGuideDescription(guide: Document, spec: Spec): string | undefined {
  return (
    guide.description ?? spec.registry.tags.get(getDocumentedTagName(guide) ?? '')?.description
  );
}
