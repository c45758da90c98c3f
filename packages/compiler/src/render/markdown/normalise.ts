// Trees that are built by code can hold what Markdown cannot say: empty nodes, a text in several
// pieces, a link inside a link, or a block inside a sentence.
import { isParent } from '../../core/ast-walker.js';
import type { Content } from '../../core/tag.js';
import { toPhrasingContent } from './children.js';
import { IN_CELL, IN_HEADING, IN_LABEL, type Context } from './context.js';
import type { Dialect } from './dialects.js';

function isEmpty(node: Content): boolean {
  if (node.type === 'text' || node.type === 'inlineCode' || node.type === 'html')
    return node.value === '';
  const isWrapper = node.type === 'emphasis' || node.type === 'strong' || node.type === 'delete';
  return isWrapper && node.children.every(isEmpty);
}

/** Returns what stands in place of a node that cannot be written as it is. */
function findReplacement(
  node: Content,
  context: Context,
  dialect: Dialect,
): readonly Content[] | undefined {
  switch (node.type) {
    case 'text':
    case 'inlineCode':
    case 'emphasis':
    case 'strong':
    case 'delete':
      return isEmpty(node) ? [] : undefined;
    case 'mdxJsxTextElement':
      return node.name ? undefined : node.children;
    case 'link':
    case 'linkReference':
      return context & IN_LABEL ? node.children : undefined;
    case 'html':
      return dialect.isMdx || isEmpty(node) ? [{ type: 'text', value: node.value }] : undefined;
    case 'break':
      return !dialect.isMdx && context & (IN_CELL | IN_HEADING)
        ? [{ type: 'text', value: ' ' }]
        : undefined;
    case 'tag':
      return toPhrasingContent(node.children);
    default:
      return node.type === 'code' || isParent(node) ? toPhrasingContent(node) : undefined;
  }
}

function append(node: Content, into: Content[], context: Context, dialect: Dialect): void {
  const replacement = findReplacement(node, context, dialect);
  const last = into.at(-1);
  if (replacement) for (const each of replacement) append(each, into, context, dialect);
  else if (node.type === 'text' && last?.type === 'text')
    into[into.length - 1] = { type: 'text', value: last.value + node.value };
  else into.push(node);
}

/** Returns phrasing in which each node is written as something, and no text follows a text. */
export function normalisePhrasing(
  nodes: readonly Content[],
  context: Context,
  dialect: Dialect,
): readonly Content[] {
  let followsText = false;
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index] as Content;
    const isText = node.type === 'text';
    if ((isText && followsText) || findReplacement(node, context, dialect)) {
      const result = nodes.slice(0, index);
      for (const each of nodes.slice(index)) append(each, result, context, dialect);
      return result;
    }
    followsText = isText;
  }
  return nodes;
}
