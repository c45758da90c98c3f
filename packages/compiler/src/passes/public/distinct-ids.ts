import { slug } from 'github-slugger';
import { isParent } from '../../core/ast-walker.js';
import { line } from '../../core/elements.js';
import { plainText } from '../../core/plain-text.js';
import type { Content } from '../../core/tag.js';

function idOf(node: Content | undefined): string | undefined {
  if (node?.type !== 'mdxJsxFlowElement' && node?.type !== 'mdxJsxTextElement') return undefined;
  for (const each of node.attributes) {
    if (each.type === 'mdxJsxAttribute' && each.name === 'id' && typeof each.value === 'string')
      return each.value;
  }
  return undefined;
}

function copyOf(nodes: readonly Content[]): Content[] {
  return nodes.map((node) =>
    isParent(node) ? ({ ...node, children: copyOf(node.children) } as Content) : node,
  );
}

/** The id of a paragraph that holds an empty anchor and nothing else. */
function anchorOf(node: Content | undefined): string | undefined {
  const [only, other] = node?.type === 'paragraph' ? node.children : [];
  return only && !other && isParent(only) && only.children.length === 0 ? idOf(only) : undefined;
}

/**
 * Starlight gives each Markdown heading an id from its words, which may be an item's too. A heading
 * takes over the anchor just above it; any other becomes HTML, which gets no id.
 */
export function withDistinctIds(nodes: Content[], isCopy = false): Content[] {
  const ids = new Set<string>();
  const headings: [heading: Extract<Content, { type: 'heading' }>, siblings: Content[]][] = [];
  const visit = (siblings: Content[]): void => {
    for (const node of siblings) {
      const id = idOf(node);
      if (id !== undefined) ids.add(id);
      if (node.type === 'heading') headings.push([node, siblings]);
      if (isParent(node)) visit(node.children);
    }
  };
  visit(nodes);
  if (ids.size === 0) return nodes;

  const given = new Set<string>();
  /** Where the count for each slug got to, so that many like headings take linear time. */
  const counts = new Map<string, number>();
  for (const [heading, siblings] of headings) {
    const base = slug(plainText([heading]));
    let count = counts.get(base) ?? 0;
    let id = count === 0 ? base : `${base}-${count}`;
    while (given.has(id)) id = `${base}-${++count}`;
    counts.set(base, count);
    // Parts of a page belong to its document, which must not change.
    if (ids.has(id) && !isCopy) return withDistinctIds(copyOf(nodes), true);
    const index = ids.has(id) ? siblings.indexOf(heading) : -1;
    if (index !== -1 && anchorOf(siblings[index - 1]) !== id) {
      siblings[index] = line(`h${heading.depth}`, {}, heading.children);
      continue;
    }
    if (index !== -1) siblings.splice(index - 1, 1);
    given.add(id);
  }
  return nodes;
}
