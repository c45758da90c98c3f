/**
 * This file is fetched when the filter is first used, so that pages do not grow with the number of
 * tags.
 */
export const TAG_INDEX_FILE = 'starspec-tags.json';

export interface TagNode {
  slug: string;
  label: string;
  /**
   * The positions in `TagIndex.pages` of the pages that have this tag or one of its descendants.
   */
  pages: number[];
  children: TagNode[];
}

export interface TaggedPage {
  href: string;
  title: string;
  type?: string | undefined;
}

export interface TagIndex {
  tags: TagNode[];
  pages: TaggedPage[];
}

export function flattenTagTree(tags: readonly TagNode[]): TagNode[] {
  return tags.flatMap((tag) => [tag, ...flattenTagTree(tag.children)]);
}

/** The pages that have any of the tags, in the index's order. */
export function findTaggedPages(index: TagIndex, slugs: ReadonlySet<string>): TaggedPage[] {
  const chosen = flattenTagTree(index.tags).filter((tag) => slugs.has(tag.slug));
  const positions = new Set(chosen.flatMap((tag) => tag.pages));
  return index.pages.filter((_, position) => positions.has(position));
}
