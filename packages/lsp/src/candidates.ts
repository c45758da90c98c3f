// The targets that a reference may name, as each would be written.
import { splitRef, type Document } from '@starspec/compiler/core/document.js';
import type { Target } from '@starspec/compiler/core/edge.js';
import { outlineOf } from '@starspec/compiler/core/outline.js';
import type { Expectation } from '@starspec/compiler/core/reference.js';
import type { Spec } from '@starspec/compiler/core/spec.js';

export type Candidate = [text: string, target: Target];

function selves(documents: readonly Document[]): Target[] {
  return documents.map((document) => outlineOf(document).self);
}

/** Every `type/id`, or after a `#`, the items of that document. */
export function refCandidates(
  typed: string,
  document: Document | undefined,
  spec: Spec,
): Candidate[] {
  const [ref, anchor] = splitRef(typed);
  if (anchor === undefined) return selves(spec.documents).map((target) => [target.ref, target]);
  const holder = ref === '' ? document : spec.document(ref);
  const anchors = holder ? [...outlineOf(holder).byAnchor] : [];
  return anchors.map(([name, target]) => [`${ref}#${name}`, target]);
}

export function candidatesFor(
  { form, types }: Expectation,
  typed: string,
  document: Document | undefined,
  spec: Spec,
): Candidate[] {
  if (form === 'item' || form === 'local') {
    const items = (types ?? []).flatMap((tag) =>
      spec.items(tag, form === 'local' ? document : undefined),
    );
    return items.flatMap((item): Candidate[] => (item.tag.id ? [[item.tag.id, item]] : []));
  }
  if (form !== 'document' && form !== 'actor' && form !== 'link') return [];
  if (!types || typed.includes('#')) return refCandidates(typed, document, spec);
  // The first type is the usual one, whose ids stand bare.
  return types.flatMap((type, index) =>
    selves(spec.ofType(type)).map((target): Candidate => {
      const bare = index === 0 && !typed.includes('/');
      return [bare ? target.ref.slice(type.length + 1) : target.ref, target];
    }),
  );
}

/** Under a key such as `stories` or `x-feature`: that type's files. */
export function keyCandidates(key: string, spec: Spec): Candidate[] {
  const word = key.replace(/^(x-|source )/, '');
  const type = [...spec.registry.types.values()].find(
    ({ name, plural }) => word === name || word === plural,
  );
  return selves(type ? spec.ofType(type.name) : []).flatMap((target): Candidate[] => [
    [target.path, target],
    [target.ref, target],
  ]);
}
