import { wordsOf } from '../../core/attributes.js';
import type { TaxonomyNode } from '../../core/config.js';
import type { Document } from '../../core/document.js';
import type { Item } from '../../core/edge.js';
import { addTo, compareLabels } from '../../core/order.js';
import { outlineOf } from '../../core/outline.js';
import type { Spec } from '../../core/spec.js';
import { siteUrl } from '../../core/urls.js';

/** A document that carries a tag, itself or on some of its items. */
export interface Tagging {
  tag: string;
  document: Document;
  items: Item[];
}

export interface TagNode {
  slug: string;
  label: string;
  /** The documents that carry this tag or one below it. */
  count: number;
  /** Where its own documents are listed, with `base`. Undefined when it has none. */
  href: string | undefined;
  children: TagNode[];
}

function taggingsOf(document: Document, spec: Spec): Tagging[] {
  const tags = new Map<string, Item[]>(document.tags.map((tag) => [tag, []]));
  // The journal's page of tags lists whole articles only.
  for (const item of spec.config.mode === 'journal' ? [] : outlineOf(document).items) {
    const written = item.tag.attributes.tags;
    if (written) for (const tag of new Set(wordsOf(written))) addTo(tags, tag, item);
  }
  return [...tags].map(([tag, items]) => ({ tag, document, items }));
}

/** By tag, in alphabetical order. For `spec.memo`. */
export function taggings(spec: Spec): Map<string, Tagging[]> {
  const byTag = new Map<string, Tagging[]>();
  for (const document of spec.documents) {
    for (const tagging of taggingsOf(document, spec)) addTo(byTag, tagging.tag, tagging);
  }
  return new Map([...byTag].sort(([a], [b]) => compareLabels(a, b)));
}

function labels(spec: Spec): Map<string, string> {
  const flat = (nodes: readonly TaxonomyNode[]): [string, string][] =>
    nodes.flatMap((node): [string, string][] => [[node.slug, node.label], ...flat(node.children)]);
  return new Map(flat(spec.config.taxonomy));
}

/** Its label in the taxonomy, else the tag as it was written. */
export function tagLabel(tag: string, spec: Spec): string {
  return spec.memo(labels).get(tag) ?? tag;
}

/** The prefix keeps it apart from the id that Starlight gives the tag's heading. */
export function tagAnchor(tag: string): string {
  return `tag-${tag.replace(/\s/g, '_')}`;
}

/** The URL of the list of what carries a tag. */
export function tagUrl(tag: string, spec: Spec): string {
  const path = spec.config.mode === 'journal' ? 'articles/tags' : 'tags';
  return siteUrl(spec.config.base, path, tagAnchor(tag));
}

function documentsUnder(node: TaxonomyNode, spec: Spec): Document[] {
  const own = spec.memo(taggings).get(node.slug) ?? [];
  const below = node.children.flatMap((child) => documentsUnder(child, spec));
  return [...own.map(({ document }) => document), ...below];
}

function nodeOf(node: TaxonomyNode, spec: Spec): TagNode {
  return {
    slug: node.slug,
    label: node.label,
    count: new Set(documentsUnder(node, spec)).size,
    href: spec.memo(taggings).has(node.slug) ? tagUrl(node.slug, spec) : undefined,
    children: node.children.map((child) => nodeOf(child, spec)),
  };
}

/** The configured taxonomy with counts, and the tags in use that it does not name. */
export function tagTree(spec: Spec): { tree: TagNode[]; others: TagNode[] } {
  const others = [...spec.memo(taggings).keys()].filter((tag) => !spec.memo(labels).has(tag));
  return {
    tree: spec.config.taxonomy.map((node) => nodeOf(node, spec)),
    others: others.map((slug) => nodeOf({ slug, label: slug, children: [] }, spec)),
  };
}
