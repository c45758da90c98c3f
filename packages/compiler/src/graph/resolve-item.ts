import { relatedAt } from '../core/diagnostic.js';
import type { Document } from '../core/document.js';
import { API_KINDS, canonical, domainsOf, featuresOf } from '../core/domains.js';
import type { Item } from '../core/edge.js';
import { groupBy, uniqueBy } from '../core/order.js';
import { outlineOf } from '../core/outline.js';
import type { Reference } from '../core/reference.js';
import type { Resolution, Resolver } from '../core/resolver.js';
import { intersectionOf } from '../core/scope.js';
import type { Spec } from '../core/spec.js';
import { series, withArticle } from '../core/words.js';
import { faultyIds, miss, suggestTarget, wrongType } from './misses.js';
import { resolveDocument } from './resolve-document.js';

const MAX_CANDIDATES = 8;

function byName(items: readonly Item[]): Map<string, Item> {
  return new Map(items.map((item) => [item.tag.id ?? '', item]));
}

/** The forms that are not a bare name: `type/id#item`, and a name with its type before it. */
function resolveQualified(
  resolve: Resolver,
  reference: Reference,
  document: Document,
  spec: Spec,
): Resolution | undefined {
  const { text } = reference;
  const types = [...(reference.types ?? []), ...(reference.otherwise ?? [])];
  if (text.includes('#')) {
    const resolution = resolveDocument({ ...reference, types: undefined }, document, spec);
    const tag = resolution.target?.tag;
    if (!tag || tag.faulty || types.includes(tag.name)) return resolution;
    return wrongType(text, tag.name, types);
  }
  const [, prefix = '', bare] = /^([a-z-]+)([:/].+)$/i.exec(text) ?? [];
  if (bare === undefined) return undefined;
  const to = bare.slice(1);
  const { target } = resolve({ ...reference, text: to }, document, spec);
  // A prefix on the declaration has been reported there.
  const repeated = target?.tag?.writtenId === text;
  if (target && (repeated || (bare.startsWith('/') && types.includes(prefix)))) return { target };
  const message = `"${text}" carries a type, where a bare name is expected.`;
  return {
    target,
    problem: { code: 'prefixed-id', message, hint: `Write "${to}".`, fix: { from: text, to } },
  };
}

function closest(items: readonly Item[], document: Document, spec: Spec): readonly Item[] {
  if (items.length === 1) return items;
  const domains = domainsOf(document, spec);
  const features = featuresOf(document, spec);
  const circles: ((item: Item) => boolean)[] = [
    (item) => item.document === document,
    (item) => features.includes(item.document),
    (item) => item.document.type === 'domain' && domains.includes(item.document.id),
    (item) => domainsOf(item.document, spec).some((domain) => domains.includes(domain)),
  ];
  for (const within of circles) {
    const near = items.filter(within);
    if (near.length > 0) return near;
  }
  return items;
}

function ambiguous(text: string, candidates: readonly Item[]): Resolution['problem'] {
  const shown = candidates.slice(0, MAX_CANDIDATES);
  const more = candidates.length - shown.length;
  return {
    code: 'ambiguous-ref',
    message: `"${text}" is declared in more than one place.`,
    hint: `It could be ${series([...shown.map(({ ref }) => ref), ...(more > 0 ? [`${more} more`] : [])], 'or')}. Write one of these, or give this document a domain.`,
    related: shown.map(({ path, tag }) => relatedAt(path, tag.at, 'Declared here.')),
    hintScope: intersectionOf(shown.map(({ tag }) => tag.scope)),
  };
}

function namesByTags(): Map<string, Map<string, Item>> {
  return new Map();
}

function missingItem({ text, types = [] }: Reference, spec: Spec): Resolution {
  if (spec.memo(faultyIds).has(text)) return {};
  const message = `No ${series(types, 'or')} is named "${text}".`;
  const [other] = API_KINDS.flatMap((tag) => spec.named(tag, text));
  if (other && API_KINDS.some((kind) => types.includes(kind))) {
    return miss(message, {
      hint: `"${text}" is ${withArticle(other.tag.name)}.`,
      hintScope: other.tag.scope,
    });
  }
  const index = spec.memo(namesByTags);
  const candidates = index.get(types.join()) ?? byName(types.flatMap((type) => spec.items(type)));
  index.set(types.join(), candidates);
  return miss(
    message,
    suggestTarget(
      text,
      candidates,
      `Declare it with the ${types[0] ?? ''} tag, or correct the name.`,
    ),
  );
}

/** A bare name: in the same document, then its features, then its domain, then anywhere. */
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
      (unread ? {} : missingItem(reference, spec))
    );
  }
  const near = closest(declared, document, spec);
  const [first] = near;
  if (near.length === 1) return { target: first };
  // Two in one document are a duplicate, which is reported where it stands.
  const candidates = uniqueBy(
    near.map((item) => canonical(item, spec)),
    (item) => item.document,
  );
  return {
    target: candidates[0],
    problem: candidates.length > 1 ? ambiguous(text, candidates) : undefined,
  };
};

const idsByDocument = new WeakMap<Document, Map<string | undefined, Item[]>>();

/** The id of an item in the same document. */
export const resolveLocal: Resolver = (reference, document, spec) => {
  const { text, types = [] } = reference;
  const { items } = outlineOf(document);
  const ids = idsByDocument.get(document) ?? groupBy(items, ({ tag }) => tag.id);
  idsByDocument.set(document, ids);
  const target = ids.get(text)?.find(({ tag }) => types.includes(tag.name) || tag.faulty);
  if (target) return { target };
  const candidates = items.filter(({ tag }) => types.includes(tag.name));
  // One whose id is missing is reported for that, and may be the one that is meant.
  if (candidates.some(({ tag }) => tag.attributes.id === '')) return {};
  const advice = suggestTarget(
    text,
    byName(candidates),
    `Give ${withArticle(types[0] ?? '')} here this id, or correct the name.`,
  );
  return (
    resolveQualified(resolveLocal, reference, document, spec) ??
    miss(`No ${series(types, 'or')} in this document is named "${text}".`, advice)
  );
};
