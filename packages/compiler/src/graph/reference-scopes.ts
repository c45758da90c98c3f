// A reference that declares `hidesWithTarget` is hidden wherever its target is, so that the name of
// a hidden item is not published in a list of links.
import type { Document } from '../core/document.js';
import type { Reference } from '../core/reference.js';
import { intersectScopes } from '../core/scope.js';
import { Spec, type SpecParts } from '../core/spec.js';
import { getTargetScope } from './unresolved.js';

function narrowReference(reference: Reference, document: Document, spec: Spec): Reference {
  if (!reference.hidesWithTarget) return reference;
  try {
    const resolve = spec.registry.resolvers.get(reference.form);
    const target = resolve?.(reference, document, spec).target;
    const scope = intersectScopes([reference.scope, target ? getTargetScope(target) : 'both']);
    return scope === reference.scope ? reference : { ...reference, scope };
  } catch {
    // Linking runs the same resolver, and reports that it throws.
    return reference;
  }
}

export function narrowReferenceScopes(parts: SpecParts): readonly Document[] {
  if (!parts.documents.some(({ scoped }) => scoped)) return parts.documents;
  const spec = new Spec(parts);
  return parts.documents.map((document) => {
    const references = document.references.map((each) => narrowReference(each, document, spec));
    const narrowed = references.filter((each, place) => each !== document.references[place]);
    if (narrowed.length === 0) return document;
    // The file has not changed, but the outputs that were cached for it must not be used.
    const stamp = [document.stamp, ...narrowed.map(({ key, scope }) => `${key}:${scope}`)];
    return { ...document, references, scoped: true, stamp: stamp.join(' ') };
  });
}
