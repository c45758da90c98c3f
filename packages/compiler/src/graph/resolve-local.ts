import type { Document } from '../core/document.js';
import type { Item } from '../core/edge.js';
import { groupBy } from '../core/order.js';
import { getOutline } from '../core/outline.js';
import type { Reference } from '../core/reference.js';
import type { Resolution, Resolver } from '../core/resolver.js';
import type { Spec } from '../core/spec.js';
import { formatSeries, prependArticle } from '../core/words.js';
import { resolveDocument } from './resolve-document.js';
import { suggestTarget, toUnresolvedRef, toWrongRefType } from './unresolved.js';

export function indexByName(items: readonly Item[]): Map<string, Item> {
  return new Map(items.map((item) => [item.tag.id ?? '', item]));
}

/** Resolves the forms other than a bare name: `type/id#item`, and a name prefixed with its type. */
export function resolveQualified(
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
    return toWrongRefType(text, tag.name, types);
  }
  const [, prefix = '', bare] = /^([a-z-]+)([:/].+)$/i.exec(text) ?? [];
  if (bare === undefined) return undefined;
  const to = bare.slice(1);
  const { target } = resolve({ ...reference, text: to }, document, spec);
  // If the declaration has the same prefix, it has already been reported there.
  const repeated = target?.tag?.writtenId === text;
  if (target && (repeated || (bare.startsWith('/') && types.includes(prefix)))) return { target };
  const message = `"${text}" carries a type, where a bare name is expected.`;
  return {
    target,
    problem: { code: 'prefixed-id', message, hint: `Write "${to}".`, fix: { from: text, to } },
  };
}

const idsByDocument = new WeakMap<Document, Map<string | undefined, Item[]>>();

/** Resolves the id of an item in the same document. */
export const resolveLocal: Resolver = (reference, document, spec) => {
  const { text, types = [] } = reference;
  const { items } = getOutline(document);
  const ids = idsByDocument.get(document) ?? groupBy(items, ({ tag }) => tag.id);
  idsByDocument.set(document, ids);
  const target = ids.get(text)?.find(({ tag }) => types.includes(tag.name) || tag.faulty);
  if (target) return { target };
  const candidates = items.filter(({ tag }) => types.includes(tag.name));
  // An item without an id is already reported, and may be the intended target.
  if (candidates.some(({ tag }) => tag.attributes.id === '')) return {};
  const advice = suggestTarget(
    text,
    indexByName(candidates),
    `Give ${prependArticle(types[0] ?? '')} here this id, or correct the name.`,
  );
  return (
    resolveQualified(resolveLocal, reference, document, spec) ??
    toUnresolvedRef(`No ${formatSeries(types, 'or')} in this document is named "${text}".`, advice)
  );
};
