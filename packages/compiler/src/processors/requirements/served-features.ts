import type { Document } from '../../core/document.js';
import type { Spec } from '../../core/spec.js';

/** Finds the features that a document names in an attribute or a key, rather than in passing. */
export function findNamedFeatures(document: Document, spec: Spec): Document[] {
  return spec
    .edgesFrom(document)
    .flatMap(({ to, kind }) =>
      to.document?.type === 'feature' && kind !== 'link' && kind !== 'context' ? to.document : [],
    );
}

/** A story also serves the features that name it. */
export function findStoryFeatures(story: Document, spec: Spec): Document[] {
  const naming = spec.edgesTo(story).map(({ from }) => from.document);
  return [...findNamedFeatures(story, spec), ...naming.filter(({ type }) => type === 'feature')];
}

/** A Gherkin file serves the feature whose scenarios it holds. */
export function findTestedFeatures(feature: Document, spec: Spec): Document[] {
  return feature.format === 'feature' ? findNamedFeatures(feature, spec) : [];
}
