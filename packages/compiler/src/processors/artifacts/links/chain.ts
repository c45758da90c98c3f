// Artifacts link to each other in a chain: persona, journey, story, feature, fixture.
import type { Document } from '../../../core/document.js';
import { isInside } from '../../../core/paths.js';
import type { Spec } from '../../../core/spec.js';
import { getLinkTargetTypes } from '../readers/link-keys.js';

function findAdjacentDocuments(document: Document, spec: Spec, kind?: string): Document[] {
  return [...spec.edgesFrom(document), ...spec.edgesTo(document)]
    .filter((edge) => kind === undefined || edge.kind === kind)
    .flatMap(({ from, to }) => (from.document === document ? (to.document ?? []) : from.document));
}

/**
 * Returns the document and its counterparts, since a `.mdoc` feature and its `.feature` file count
 * as one feature.
 */
export function includeCounterparts(document: Document, spec: Spec): Document[] {
  return [document, ...findAdjacentDocuments(document, spec, 'counterpart')];
}

/** Returns the documents of one kind that are linked with a document, in either direction. */
export function findChainNeighbours(document: Document, kind: string, spec: Spec): Document[] {
  const types = getLinkTargetTypes(kind) ?? [];
  const all = includeCounterparts(document, spec).flatMap((each) =>
    findAdjacentDocuments(each, spec),
  );
  return [...new Set(all)].filter(({ type }) => types.includes(type));
}

/**
 * Returns the documents that a capability lists, and those that name it as their capability.
 * Listing a folder lists every document in it.
 */
export function findCapabilityMembers(capability: Document, spec: Spec): Document[] {
  const listed = spec
    .edgesFrom(capability)
    .filter(({ kind }) => !['context', 'domain', 'link', 'see'].includes(kind))
    .flatMap(
      ({ to }) => to.document ?? spec.documents.filter(({ path }) => isInside(path, to.path)),
    );
  const selfDeclared = spec
    .edgesTo(capability)
    .flatMap(({ kind, from }) => (kind === 'capability' ? from.document : []));
  return [...new Set([...listed, ...selfDeclared])];
}
