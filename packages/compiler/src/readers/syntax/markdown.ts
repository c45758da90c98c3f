import type { Definition, Nodes, Parent } from 'mdast';
import { isParent } from '../../core/ast-walker.js';
import { MAX_DEPTH } from '../../core/limits.js';
import type { Content } from '../../core/tag.js';
import { convertRawHtml } from './markdown-html.js';
import { checkProseLimits, ProseLimitError } from './markdown-limits.js';
import { parseGfm } from './markdown-parser.js';

export { ProseLimitError };

function collectDefinitions(node: Nodes, depth: number, into: Map<string, Definition>): void {
  if (depth > MAX_DEPTH) throw new ProseLimitError(node.position?.start.offset ?? 0);
  if (node.type === 'definition' && !into.has(node.identifier)) into.set(node.identifier, node);
  if (node.type !== 'root' && !isParent(node)) return;
  // A list and its item are one level to the author.
  const next = node.type === 'list' || node.type === 'root' ? depth : depth + 1;
  for (const child of node.children) collectDefinitions(child, next, into);
}

/**
 * Turns `[text][label]` into a plain link. It takes the position of its definition, because that is
 * where the target is written.
 */
function resolveReferenceLink(node: Content, definitions: Map<string, Definition>): Content {
  if (node.type !== 'linkReference' && node.type !== 'imageReference') return node;
  const { url = '', title, position } = definitions.get(node.identifier) ?? {};
  return node.type === 'linkReference'
    ? { type: 'link', url, title, position, children: node.children }
    : { type: 'image', url, title, position, alt: node.alt };
}

function normaliseChildren(
  parent: Parent,
  definitions: Map<string, Definition>,
  keepDefinitions: boolean,
): void {
  const children: Content[] = [];
  for (const node of parent.children) {
    if (node.type === 'definition' && !keepDefinitions) continue;
    const resolved = resolveReferenceLink(node, definitions);
    if (keepDefinitions && resolved !== node && 'identifier' in node)
      resolved.data = { definition: node.identifier };
    if (isParent(resolved)) normaliseChildren(resolved, definitions, keepDefinitions);
    children.push(resolved);
  }
  parent.children = convertRawHtml(children, parent.type);
}

/**
 * Parses CommonMark with GFM into mdast. The result has no `html` nodes and no reference-style
 * links. `keepDefinitions` is for a text whose parts may get different scopes: the definitions stay
 * where they are, and each link names its own, so that extraction can check its scope.
 */
export function parseMarkdown(text: string, keepDefinitions = false): Content[] {
  checkProseLimits(text);
  const definitions = new Map<string, Definition>();
  try {
    const root = parseGfm(text);
    collectDefinitions(root, 0, definitions);
    normaliseChildren(root, definitions, keepDefinitions);
    return root.children;
  } catch (error) {
    throw error instanceof RangeError ? new ProseLimitError(0) : error;
  }
}
