/** Fetched when the filter is first used, so that pages do not grow with the number of tags. */
export const TAG_INDEX_FILE = 'starspec-tags.json';

export interface TagNode {
  slug: string;
  label: string;
  /** Positions in `TagIndex.pages` of those with this tag or with one below it. */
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

export function allTags(tags: readonly TagNode[]): TagNode[] {
  return tags.flatMap((tag) => [tag, ...allTags(tag.children)]);
}

/** The pages that have any of the tags, in the index's order. */
export function pagesTagged(index: TagIndex, slugs: ReadonlySet<string>): TaggedPage[] {
  const chosen = allTags(index.tags).filter((tag) => slugs.has(tag.slug));
  const positions = new Set(chosen.flatMap((tag) => tag.pages));
  return index.pages.filter((_, position) => positions.has(position));
}
