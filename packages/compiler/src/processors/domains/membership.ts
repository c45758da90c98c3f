import { splitWordList } from '../../core/attributes.js';
import { splitRef, type Document } from '../../core/document.js';
import type { Edge, Item } from '../../core/edge.js';
import { findRootTag } from '../../core/outline.js';
import { markPure } from '../../core/pure.js';
import type { Spec } from '../../core/spec.js';
import { humanise } from '../../core/words.js';

/** The tags that declare a name in an `api`. */
export const API_KINDS = ['action', 'event', 'operation', 'error'] as const;

/**
 * Returns the ids of one type that a document names in an attribute of its root tag and in its
 * `context`. For features, `context` counts only when the attribute names none.
 */
function getReferencedIds(document: Document, type: string, attribute: string): string[] {
  const value = findRootTag(document)?.attributes[attribute];
  const refs = value ? splitWordList(value) : [];
  const prefix = `${type}/`;
  if (type !== 'feature' || refs.length === 0) {
    for (const { kind, text } of document.references) {
      if (kind === 'context' && text.startsWith(prefix)) refs.push(text);
    }
  }
  return refs.map((ref) => splitRef(ref.replace(prefix, ''))[0]);
}

/** The features that a flow serves: its `feature`, else those in its `context`. */
export function getDocumentFeatures(document: Document, spec: Spec): Document[] {
  return getReferencedIds(document, 'feature', 'feature')
    .map((id) => spec.document(`feature/${id}`))
    .filter((feature) => feature !== undefined);
}

function getOwnDomains(document: Document): string[] {
  if (document.type === 'domain') return [document.id];
  const named = getReferencedIds(document, 'domain', 'domains');
  return document.domain ? [document.domain, ...named] : named;
}

const findDomains = markPure((spec: Spec, document: Document): string[] => {
  const domains = getOwnDomains(document);
  for (const feature of getDocumentFeatures(document, spec))
    domains.push(...getOwnDomains(feature));
  return [...new Set(domains)];
});

/** The ids of every domain that a document belongs to, its main one first. */
export function getDocumentDomains(document: Document, spec: Spec): string[] {
  return spec.memo(findDomains, document);
}

/** The title of a domain's document, else its id as words. */
export function getDomainTitle(id: string, spec: Spec): string {
  return spec.document(`domain/${id}`)?.title ?? humanise(id);
}

/**
 * A feature may declare an API name that its domain also declares. Returns the domain's declaration
 * in that case, and otherwise the item itself.
 */
export function getCanonicalItem(item: Item, spec: Spec): Item {
  if (item.document.type !== 'feature' || item.parent?.tag.name !== 'api') return item;
  const domains = getDocumentDomains(item.document, spec);
  const domainDeclaration = spec
    .named(item.tag.name, item.tag.id ?? '')
    .find(({ document }) => document.type === 'domain' && domains.includes(document.id));
  return domainDeclaration ?? item;
}

/** Every declaration of one API name: the domain's first, then those of its features. */
export function getApiDeclarations(item: Item, spec: Spec): Item[] {
  const main = getCanonicalItem(item, spec);
  const featureDeclarations = spec
    .named(item.tag.name, item.tag.id ?? '')
    .filter((other) => other !== main && getCanonicalItem(other, spec) === main);
  return [main, ...featureDeclarations];
}

/** Returns the edges that point at any declaration of the item. */
export function findItemUses(item: Item, spec: Spec): Edge[] {
  return getApiDeclarations(item, spec).flatMap((declaration) => spec.edgesToItem(declaration));
}

export function getDomainRefs(document: Document, spec: Spec): string[] {
  return document.type === 'domain'
    ? [document.ref]
    : getDocumentDomains(document, spec).map((id) => `domain/${id}`);
}
