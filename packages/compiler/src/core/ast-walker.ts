import type { Code } from 'mdast';
import type { TagProcessor } from './tag-processor.js';
import type { Content, Tag } from './tag.js';

export type VisitResult = 'continue' | 'skip-children';

export interface WalkContext {
  /** The nearest enclosing tag. */
  parent: Tag | undefined;
}

export interface NodeVisitor {
  matches(node: Content): boolean;
  visit(node: Content, context: WalkContext): VisitResult;
}

/** Whether a node has children. `in` would do, but is slow on objects of many shapes. */
export function isParent<N extends Content>(node: N): node is Extract<N, { children: unknown }> {
  return (node as { children?: unknown }).children !== undefined;
}

/** Runs every matching visitor on a node, then descends unless one of them said not to. */
export class AstWalker {
  constructor(private readonly visitors: readonly NodeVisitor[]) {}

  walk(nodes: readonly Content[], context: WalkContext = { parent: undefined }): void {
    for (const node of nodes) {
      let descend = true;
      for (const visitor of this.visitors) {
        if (visitor.matches(node) && visitor.visit(node, context) === 'skip-children') {
          descend = false;
        }
      }
      if (descend && isParent(node)) {
        this.walk(node.children, node.type === 'tag' ? { parent: node } : context);
      }
    }
  }
}

/** Visits every node in source order. */
export function forEachNode(
  nodes: readonly Content[],
  visit: (node: Content, parent: Tag | undefined) => void,
  parent?: Tag,
): void {
  for (const node of nodes) {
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
