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
  if (anchor === undefined) return toRefCandidates(toDocumentTargets(spec.documents));
  const owner = ref === '' ? document : spec.document(ref);
  const anchors = owner ? [...getOutline(owner).byAnchor] : [];
  return anchors.map(([name, target]) => [`${ref}#${name}`, target]);
}

function listIdCandidates(
  tags: readonly string[],
  document: Document | undefined,
  spec: Spec,
): CompletionCandidate[] {
  return tags
    .flatMap((tag) => spec.items(tag, document))
    .flatMap((item): CompletionCandidate[] => (item.tag.id ? [[item.tag.id, item]] : []));
}

function listContractOperations(spec: Spec): Target[] {
  return spec
    .ofType('contract')
    .flatMap((contract) =>
      contract.anchors
        .filter(({ kind }) => kind === 'operation')
        .flatMap(({ anchor }) => getOutline(contract).byAnchor.get(anchor) ?? []),
    );
}

function toRefCandidates(targets: readonly Target[]): CompletionCandidate[] {
  return targets.map((target) => [target.ref, target]);
}

export function listExpectedCandidates(
  { form, types }: Expectation,
  typed: string,
  document: Document | undefined,
  spec: Spec,
): CompletionCandidate[] {
  const tags = types ?? [];
  if (form === 'item') return listIdCandidates(tags, undefined, spec);
  if (form === 'local') return listIdCandidates(tags, document, spec);
  if (form === 'api-item') {
    const items = typed.includes('/')
      ? toRefCandidates(tags.flatMap((tag) => spec.items(tag)))
      : listIdCandidates(tags, undefined, spec);
    return [...items, ...toRefCandidates(listContractOperations(spec))];
  }
  if (form === 'dependency') {
    const features = toDocumentTargets(spec.ofType('feature'));
    const others = [...features, ...spec.items('requirement')].filter(
      (target) => target.document !== document,
    );
    return [...listIdCandidates(tags, document, spec), ...toRefCandidates(others)];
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
