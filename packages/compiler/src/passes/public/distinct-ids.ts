import { slug } from 'github-slugger';
import { line } from '../../core/elements.js';
import { plainText } from '../../core/plain-text.js';
import type { Content } from '../../core/tag.js';

function idOf(node: Content | undefined): string | undefined {
  if (node?.type !== 'mdxJsxFlowElement' && node?.type !== 'mdxJsxTextElement') return undefined;
  const value = node.attributes.find((each) => 'name' in each && each.name === 'id')?.value;
  return typeof value === 'string' ? value : undefined;
}

/** The id of a paragraph that holds an empty anchor and nothing else. */
function anchorOf(node: Content | undefined): string | undefined {
  const [only, other] = node?.type === 'paragraph' ? node.children : [];
  return only && !other && 'children' in only && only.children.length === 0
    ? idOf(only)
    : undefined;
}

/**
 * Starlight gives each Markdown heading an id from its words, which may be an item's too. A heading
 * takes over the anchor just above it; any other becomes HTML, which gets no id. This edits `nodes`.
 */
export function withDistinctIds(nodes: Content[]): Content[] {
  const ids = new Set<string | undefined>();
  const headings: [heading: Extract<Content, { type: 'heading' }>, siblings: Content[]][] = [];
  const visit = (siblings: Content[]): void => {
    for (const node of siblings) {
      ids.add(idOf(node));
      if (node.type === 'heading') headings.push([node, siblings]);
      if ('children' in node) visit(node.children);
    }
  };
  visit(nodes);

  const given = new Set<string>();
  for (const [heading, siblings] of headings) {
    const base = slug(plainText([heading]));
    let id = base;
    for (let count = 1; given.has(id); count++) id = `${base}-${count}`;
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
