import { wordsOf } from './attributes.js';
import { splitRef, type Document } from './document.js';
import type { Edge, Item } from './edge.js';
import { rootOf } from './outline.js';
import type { Spec } from './spec.js';
import { humanise } from './words.js';

/** The tags that declare a name in an `api`. */
export const API_KINDS = ['action', 'event', 'operation', 'error'] as const;

/** The ids of one type that a document names in an attribute of its root, else in `context`. */
function idsNamed(document: Document, type: string, attribute: string): string[] {
  const value = rootOf(document)?.attributes[attribute];
  const refs = value ? wordsOf(value) : [];
  const prefix = `${type}/`;
  if (type !== 'feature' || refs.length === 0) {
    for (const { kind, text } of document.references) {
      if (kind === 'context' && text.startsWith(prefix)) refs.push(text);
    }
  }
  return refs.map((ref) => splitRef(ref.replace(prefix, ''))[0]);
}

/** The features that a flow serves: its `feature`, else those in its `context`. */
export function featuresOf(document: Document, spec: Spec): Document[] {
  return idsNamed(document, 'feature', 'feature')
    .map((id) => spec.document(`feature/${id}`))
    .filter((feature) => feature !== undefined);
}

function ownDomains(document: Document): string[] {
  if (document.type === 'domain') return [document.id];
  const named = idsNamed(document, 'domain', 'domains');
  return document.domain ? [document.domain, ...named] : named;
}

function findDomains(spec: Spec, document: Document): string[] {
  const domains = ownDomains(document);
  for (const feature of featuresOf(document, spec)) domains.push(...ownDomains(feature));
  return [...new Set(domains)];
}

/** The ids of every domain that a document belongs to, its main one first. */
export function domainsOf(document: Document, spec: Spec): string[] {
  return spec.memo(findDomains, document);
}

/** The title of a domain's document, else its id as words. */
export function domainTitle(id: string, spec: Spec): string {
  return spec.document(`domain/${id}`)?.title ?? humanise(id);
}

/** A feature may declare a name that its domain declares too. This is the domain's declaration. */
export function canonical(item: Item, spec: Spec): Item {
  if (item.document.type !== 'feature' || item.parent?.tag.name !== 'api') return item;
  const domains = domainsOf(item.document, spec);
  const twin = spec
    .named(item.tag.name, item.tag.id ?? '')
    .find(({ document }) => document.type === 'domain' && domains.includes(document.id));
  return twin ?? item;
}

/** Every declaration of one API name: the domain's first, then those of its features. */
export function declarationsOf(item: Item, spec: Spec): Item[] {
  const main = canonical(item, spec);
  const twins = spec
    .named(item.tag.name, item.tag.id ?? '')
    .filter((other) => other !== main && canonical(other, spec) === main);
  return [main, ...twins];
}

/** What refers to an item under any of its declarations. */
export function usesOf(item: Item, spec: Spec): Edge[] {
  return declarationsOf(item, spec).flatMap((declaration) => spec.edgesToItem(declaration));
}
