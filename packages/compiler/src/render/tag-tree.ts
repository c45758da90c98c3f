import { splitWordList } from '../core/attributes.js';
import type { TaxonomyNode } from '../core/config.js';
import type { Document } from '../core/document.js';
import type { Item } from '../core/edge.js';
import { addTo, compareLabels } from '../core/order.js';
import { getOutline } from '../core/outline.js';
import { markPure } from '../core/pure.js';
import type { Spec } from '../core/spec.js';
import { toSiteUrl } from '../core/urls.js';

/** A document that carries a tag, either on the document itself or on some of its items. */
export interface Tagging {
  tag: string;
  document: Document;
  items: Item[];
}

export interface TagNode {
  slug: string;
  label: string;
  /** The number of documents that carry this tag or one below it. */
  count: number;
  /**
   * The URL, including `base`, of the list of documents with this exact tag. It is undefined when
   * there are none.
   */
  href: string | undefined;
  children: TagNode[];
}

const findDocumentTaggings = markPure((spec: Spec, document: Document): Tagging[] => {
  const tags = new Map<string, Item[]>(document.tags.map((tag) => [tag, []]));
  // The journal's page of tags lists whole articles only.
  for (const item of spec.config.mode === 'journal' ? [] : getOutline(document).items) {
    const written = item.tag.attributes.tags;
    if (written) for (const tag of new Set(splitWordList(written))) addTo(tags, tag, item);
  }
  return [...tags].map(([tag, items]) => ({ tag, document, items }));
});

/** Groups the taggings by tag, in alphabetical order. Call it through `spec.memo`. */
export function collectTaggings(spec: Spec): Map<string, Tagging[]> {
  const byTag = new Map<string, Tagging[]>();
  for (const document of spec.documents) {
    for (const tagging of spec.memo(findDocumentTaggings, document))
      addTo(byTag, tagging.tag, tagging);
  }
  return new Map([...byTag].sort(([a], [b]) => compareLabels(a, b)));
}

function collectTaxonomyLabels(spec: Spec): Map<string, string> {
  const flattenLabels = (nodes: readonly TaxonomyNode[]): [string, string][] =>
    nodes.flatMap((node): [string, string][] => [
      [node.slug, node.label],
      ...flattenLabels(node.children),
    ]);
  return new Map(flattenLabels(spec.config.taxonomy));
}

/** Returns the tag's label in the taxonomy, or the tag itself if the taxonomy does not list it. */
export function getTagLabel(tag: string, spec: Spec): string {
  return spec.memo(collectTaxonomyLabels).get(tag) ?? tag;
}

/** The prefix keeps the anchor distinct from the id that Starlight gives the tag's heading. */
export function getTagAnchor(tag: string): string {
  return `tag-${tag.replace(/\s/g, '_')}`;
}

/** Returns the URL of the list of documents that carry the tag. */
export function getTagUrl(tag: string, spec: Spec): string {
  const path = spec.config.mode === 'journal' ? 'articles/tags' : 'tags';
  return toSiteUrl(spec.config.base, path, getTagAnchor(tag));
}

function findDocumentsUnder(node: TaxonomyNode, spec: Spec): Document[] {
  const own = spec.memo(collectTaggings).get(node.slug) ?? [];
  const below = node.children.flatMap((child) => findDocumentsUnder(child, spec));
  return [...own.map(({ document }) => document), ...below];
}

function toTagNode(node: TaxonomyNode, spec: Spec): TagNode {
  return {
    slug: node.slug,
    label: node.label,
    count: new Set(findDocumentsUnder(node, spec)).size,
    href: spec.memo(collectTaggings).has(node.slug) ? getTagUrl(node.slug, spec) : undefined,
    children: node.children.map((child) => toTagNode(child, spec)),
  };
}

/**
 * Returns the configured taxonomy with counts, and the tags that are in use but not in the
 * taxonomy.
 */
export function buildTagTree(spec: Spec): { tree: TagNode[]; others: TagNode[] } {
  const others = [...spec.memo(collectTaggings).keys()].filter(
    (tag) => !spec.memo(collectTaxonomyLabels).has(tag),
  );
  return {
    tree: spec.config.taxonomy.map((node) => toTagNode(node, spec)),
    others: others.map((slug) => toTagNode({ slug, label: slug, children: [] }, spec)),
  };
}
