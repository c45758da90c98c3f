// This module lists the targets that a reference may name, each with the text that an author would
// write for it.
import {
  getOutline,
  splitRef,
  type Document,
  type Expectation,
  type Spec,
  type Target,
} from '@starspec/compiler/core';

export type CompletionCandidate = [text: string, target: Target];

function toDocumentTargets(documents: readonly Document[]): Target[] {
  return documents.map((document) => getOutline(document).self);
}

/** Lists every `type/id`, or the items of one document if the typed text contains a `#`. */
export function listRefCandidates(
  typed: string,
  document: Document | undefined,
  spec: Spec,
): CompletionCandidate[] {
  const [ref, anchor] = splitRef(typed);
  if (anchor === undefined)
    return toDocumentTargets(spec.documents).map((target) => [target.ref, target]);
  const owner = ref === '' ? document : spec.document(ref);
  const anchors = owner ? [...getOutline(owner).byAnchor] : [];
  return anchors.map(([name, target]) => [`${ref}#${name}`, target]);
}

export function listExpectedCandidates(
  { form, types }: Expectation,
  typed: string,
  document: Document | undefined,
  spec: Spec,
): CompletionCandidate[] {
  if (form === 'item' || form === 'local') {
    const items = (types ?? []).flatMap((tag) =>
      spec.items(tag, form === 'local' ? document : undefined),
    );
    return items.flatMap((item): CompletionCandidate[] =>
      item.tag.id ? [[item.tag.id, item]] : [],
    );
  }
  if (form !== 'document' && form !== 'actor' && form !== 'link') return [];
  if (!types || typed.includes('#')) return listRefCandidates(typed, document, spec);
  // The first type is the default, so its ids are written without a `type/` prefix.
  return types.flatMap((type, index) =>
    toDocumentTargets(spec.ofType(type)).map((target): CompletionCandidate => {
      const bare = index === 0 && !typed.includes('/');
      return [bare ? target.ref.slice(type.length + 1) : target.ref, target];
    }),
  );
}

/**
 * Lists the paths and refs of the documents whose type a key names, such as `stories` or
 * `x-feature`.
 */
export function listKeyCandidates(key: string, spec: Spec): CompletionCandidate[] {
  const word = key.replace(/^(x-|source )/, '');
  const type = [...spec.registry.types.values()].find(
    ({ name, plural }) => word === name || word === plural,
  );
  return toDocumentTargets(type ? spec.ofType(type.name) : []).flatMap(
    (target): CompletionCandidate[] => [
      [target.path, target],
      [target.ref, target],
    ],
  );
}
