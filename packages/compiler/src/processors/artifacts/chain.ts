// How artifacts hang together: persona, journey, story, feature, fixture.
import type { Document } from '../../core/document.js';
import { isInside } from '../../core/paths.js';
import type { Spec } from '../../core/spec.js';
import { typesOfKind } from '../../readers/artifacts/link-keys.js';

function adjacent(document: Document, spec: Spec, kind?: string): Document[] {
  return [...spec.edgesFrom(document), ...spec.edgesTo(document)]
    .filter((edge) => kind === undefined || edge.kind === kind)
    .flatMap(({ from, to }) => (from.document === document ? (to.document ?? []) : from.document));
}

/** A document with its counterpart: a `.mdoc` feature and its `.feature` file are one feature. */
export function withCounterparts(document: Document, spec: Spec): Document[] {
  return [document, ...adjacent(document, spec, 'counterpart')];
}

/** The documents of one kind that a document is linked with, whichever of the two says so. */
export function neighbours(document: Document, kind: string, spec: Spec): Document[] {
  const types = typesOfKind(kind) ?? [];
  const all = withCounterparts(document, spec).flatMap((each) => adjacent(each, spec));
  return [...new Set(all)].filter(({ type }) => types.includes(type));
}

/** What a capability lists. A folder stands for all that is in it. */
export function membersOf(capability: Document, spec: Spec): Document[] {
  const listed = spec
    .edgesFrom(capability)
    .filter(({ kind }) => !['context', 'domain', 'link', 'see'].includes(kind))
    .flatMap(
      ({ to }) => to.document ?? spec.documents.filter(({ path }) => isInside(path, to.path)),
    );
  const joined = spec
    .edgesTo(capability)
    .flatMap(({ kind, from }) => (kind === 'capability' ? from.document : []));
  return [...new Set([...listed, ...joined])];
}
