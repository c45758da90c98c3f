import { createRelatedLocation } from '../../core/diagnostic.js';
import type { Document } from '../../core/document.js';
import type { Item } from '../../core/edge.js';
import { uniqueBy } from '../../core/order.js';
import type { Reference } from '../../core/reference.js';
import type { Resolution, Resolver } from '../../core/resolver.js';
import { intersectScopes } from '../../core/scope.js';
import type { Spec } from '../../core/spec.js';
import { formatFirstFew, formatSeries, prependArticle } from '../../core/words.js';
import { indexByName, resolveQualified } from '../../graph/resolve-local.js';
import { collectInvalidTagIds, suggestTarget, toUnresolvedRef } from '../../graph/unresolved.js';
import {
  API_KINDS,
  getCanonicalItem,
  getDocumentDomains,
  getDocumentFeatures,
} from './membership.js';

const MAX_CANDIDATES = 8;

function filterClosest(items: readonly Item[], document: Document, spec: Spec): readonly Item[] {
  if (items.length === 1) return items;
  const domains = getDocumentDomains(document, spec);
  const features = getDocumentFeatures(document, spec);
  const proximityTests: ((item: Item) => boolean)[] = [
    (item) => item.document === document,
    (item) => features.includes(item.document),
    (item) => item.document.type === 'domain' && domains.includes(item.document.id),
    (item) => getDocumentDomains(item.document, spec).some((domain) => domains.includes(domain)),
  ];
  for (const within of proximityTests) {
    const near = items.filter(within);
    if (near.length > 0) return near;
  }
  return items;
}

function describeAmbiguity(text: string, candidates: readonly Item[]): Resolution['problem'] {
  const shown = candidates.slice(0, MAX_CANDIDATES);
  const refs = candidates.map(({ ref }) => ref);
  return {
    code: 'ambiguous-ref',
    message: `"${text}" is declared in more than one place.`,
    hint: `It could be ${formatFirstFew(refs, 'or', MAX_CANDIDATES)}. Write one of these, or give this document a domain.`,
    related: shown.map(({ path, tag }) => createRelatedLocation(path, tag.at, 'Declared here.')),
    hintScope: intersectScopes(shown.map(({ tag }) => tag.scope)),
  };
}

function createCandidateCache(): Map<string, Map<string, Item>> {
  return new Map();
}

function explainMissingItem({ text, types = [] }: Reference, spec: Spec): Resolution {
  if (spec.memo(collectInvalidTagIds).has(text)) return {};
  const message = `No ${formatSeries(types, 'or')} is named "${text}".`;
  const [other] = API_KINDS.flatMap((tag) => spec.named(tag, text));
  if (other && API_KINDS.some((kind) => types.includes(kind))) {
    return toUnresolvedRef(message, {
      hint: `"${text}" is ${prependArticle(other.tag.name)}.`,
      hintScope: other.tag.scope,
    });
  }
  const index = spec.memo(createCandidateCache);
  const candidates =
    index.get(types.join()) ?? indexByName(types.flatMap((type) => spec.items(type)));
  index.set(types.join(), candidates);
  return toUnresolvedRef(
    message,
    suggestTarget(
      text,
      candidates,
      `Declare it with the ${types[0] ?? ''} tag, or correct the name.`,
    ),
  );
}

/**
 * Resolves a bare name by looking in the same document, then its features, then its domain, then
 * anywhere.
 */
export const resolveItem: Resolver = (reference, document, spec) => {
  const { text, types = [], otherwise = [] } = reference;
  const preferred = types.flatMap((type) => spec.named(type, text));
  const declared =
    preferred.length > 0 ? preferred : otherwise.flatMap((type) => spec.named(type, text));
  if (declared.length === 0) {
    const unread =
      spec.config.mode === 'journal' && types.every((type) => spec.items(type).length === 0);
    return (
      resolveQualified(resolveItem, reference, document, spec) ??
      (unread ? {} : explainMissingItem(reference, spec))
    );
  }
  const near = filterClosest(declared, document, spec);
  const [first] = near;
  if (near.length === 1) return { target: first };
  // Two declarations in one document count as one here, because they are already reported as a
  // duplicate.
  const candidates = uniqueBy(
    near.map((item) => getCanonicalItem(item, spec)),
    (item) => item.document,
  );
  return {
    target: candidates[0],
    problem: candidates.length > 1 ? describeAmbiguity(text, candidates) : undefined,
  };
};
