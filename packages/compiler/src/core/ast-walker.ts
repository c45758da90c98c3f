import type { Code } from 'mdast';
import type { TagProcessor } from './tag-processor.js';
import type { Content, Tag } from './tag.js';

export type VisitResult = 'continue' | 'skip-children';

export interface WalkContext {
  /** The nearest enclosing tag. */
  parent: Tag | undefined;
  /** The list that holds the node, and its place there. */
  siblings?: readonly Content[];
  index?: number;
  /** 0 for the nodes that the walk started with. */
  depth?: number;
}

export interface NodeVisitor {
  matches(node: Content): boolean;
  visit(node: Content, context: Required<WalkContext>): VisitResult;
}

/** Whether a node has children. `in` would do, but is slow on objects of many shapes. */
export function isParent<N extends Content>(node: N): node is Extract<N, { children: unknown }> {
  return (node as { children?: unknown }).children !== undefined;
}

/**
 * Walks a tree in source order. Every matching visitor runs on a node before the walk descends, and
 * if any of them returns `skip-children`, the node's children are skipped for all of them.
 */
export class AstWalker {
  constructor(private readonly visitors: readonly NodeVisitor[]) {}

  walk(
    siblings: readonly Content[],
    { parent, depth = 0 }: WalkContext = { parent: undefined },
  ): void {
    for (let index = 0; index < siblings.length; index++) {
      const node = siblings[index] as Content;
      let descend = true;
      for (const visitor of this.visitors) {
        if (!visitor.matches(node)) continue;
        if (visitor.visit(node, { parent, siblings, index, depth }) === 'skip-children')
          descend = false;
      }
      if (descend && isParent(node)) {
        this.walk(node.children, { parent: node.type === 'tag' ? node : parent, depth: depth + 1 });
      }
    }
  }
}

/** Visits every node in source order, with its nearest enclosing tag. */
export function forEachNode(
  nodes: readonly Content[],
  visit: (node: Content, parent: Tag | undefined) => void,
  parent?: Tag,
): void {
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index] as Content;
    visit(node, parent);
    if (isParent(node)) forEachNode(node.children, visit, node.type === 'tag' ? node : parent);
  }
}

export function forEachTag(
  nodes: readonly Content[],
  visit: (tag: Tag, parent: Tag | undefined) => void,
): void {
  forEachNode(nodes, (node, parent) => {
    if (node.type === 'tag') visit(node, parent);
  });
}

/** A tag's name, or its definition, which also gives the types of its attributes. */
export type TagKind<A, P> = string | TagProcessor<A, P>;

export function getTagKindName<A, P>(kind: TagKind<A, P>): string {
  return typeof kind === 'string' ? kind : kind.name;
}

export function isTag<A = Tag['attributes'], P = unknown>(
  node: Content | Tag<unknown> | undefined,
  kind: TagKind<A, P>,
): node is Tag<A, P> & Tag {
  return node?.type === 'tag' && node.name === getTagKindName(kind);
}

/** The direct children of one kind. */
export function childTags<A = Tag['attributes'], P = unknown>(
  parent: { children: readonly Content[] },
  kind: TagKind<A, P>,
): (Tag<A, P> & Tag)[] {
  return parent.children.filter((node) => isTag(node, kind));
}

/** The tags of one kind at any depth. */
export function findTags<A = Tag['attributes'], P = unknown>(
  nodes: readonly Content[],
  kind: TagKind<A, P>,
): (Tag<A, P> & Tag)[] {
  const found: (Tag<A, P> & Tag)[] = [];
  forEachTag(nodes, (tag) => {
    if (isTag(tag, kind)) found.push(tag);
  });
  return found;
}

/** A tag's children, less the tags of the given names. */
export function getChildrenExcept(
  parent: { children: readonly Content[] },
  ...names: string[]
): Content[] {
  return parent.children.filter((node) => node.type !== 'tag' || !names.includes(node.name));
}

/** A tag's own prose, without the tags that stand in it as blocks. */
export function getOwnProse(parent: { children: readonly Content[] }): Content[] {
  return parent.children.filter((node) => node.type !== 'tag');
}

/** The first code fence of one of the languages. */
export function findCodeFence(tag: Tag<unknown>, ...languages: string[]): Code | undefined {
  return tag.children.find(
    (node): node is Code =>
      node.type === 'code' && languages.includes(node.lang?.toLowerCase() ?? ''),
  );
}
