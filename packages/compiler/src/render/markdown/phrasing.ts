import type { Delete, Emphasis, Link, Strong } from 'mdast';
import type { Content } from '../../core/tag.js';
import { IN_CELL, IN_DELETE, IN_EMPHASIS, IN_LABEL, IN_STRONG, type Context } from './context.js';
import type { Dialect } from './dialects.js';
import {
  escapeText,
  isBoundary,
  isWordCharacter,
  joinLines,
  writeDestination,
  writeLabel,
} from './escape.js';
import { writeElement } from './jsx.js';
import { normalisePhrasing } from './normalise.js';

const EMPHASES = {
  emphasis: { element: 'em', flag: IN_EMPHASIS, size: 1 },
  strong: { element: 'strong', flag: IN_STRONG, size: 2 },
  delete: { element: 'del', flag: IN_DELETE, size: 2 },
};
const AUTOLINK = /^[a-z][a-z+.-]{1,31}:[^\0- <>|\x7f]*$/i;
const PLAIN_INSIDE = /[\p{L}\d`.:,?!)('"]/u;
const PLAIN_OUTSIDE = /[ \n.,:;?)('"]/;
const SPECIAL_IN_CODE = /[`|\]\n\r\u2028\u2029]|^ /;

function isAutolink({ url, title, children }: Link, dialect: Dialect): boolean {
  const only = children[0];
  if (dialect.isMdx || title || children.length !== 1 || only?.type !== 'text') return false;
  const isAddress = url.startsWith('mailto:') && url.slice('mailto:'.length) === only.value;
  return (isAddress || only.value === url) && AUTOLINK.test(url);
}

/** An address is written without `mailto:` where a parser would add that again. */
function writeAutolink({ url, children: [only] }: Link): string {
  const text = only?.type === 'text' ? only.value : url;
  return `<${/^[\w.+-]+@[a-z\d]+(?:[.-][a-z\d]+)*$/i.test(text) ? text : url}>`;
}

/** Returns the first character of a node. Any punctuation serves where only that matters. */
function peek(node: Content, dialect: Dialect): string {
  if (node.type === 'text') return node.value.charAt(0);
  if (node.type === 'link') return isAutolink(node, dialect) ? '<' : '[';
  return node.type === 'linkReference' || node.type === 'footnoteReference' ? '[' : '!';
}

function writeInlineCode(
  value: string,
  followsCode: boolean,
  context: Context,
  dialect: Dialect,
): string {
  if (!followsCode && !SPECIAL_IN_CODE.test(value)) return `\`${value}\``;
  let text = joinLines(value);
  const breaksCell = context & IN_CELL && text.includes(dialect.isMdx ? '|' : '\\|');
  if (followsCode || breaksCell || (context & IN_LABEL && text.includes(']:')))
    return `<code>${escapeText(text, '>', '<', context, dialect)}</code>`;
  const runs = new Set(text.match(/`+/g));
  let ticks = '`';
  while (runs.has(ticks)) ticks += '`';
  // A parser takes one space off each end when both ends have one.
  const isPadded = text.startsWith(' ') && text.endsWith(' ') && /[^ ]/.test(text);
  if (isPadded || text.startsWith('`') || text.endsWith('`')) text = ` ${text} `;
  return ticks + (context & IN_CELL ? text.replaceAll('|', '\\|') : text) + ticks;
}

/** Whether a delimiter between the two characters is read as one. */
function canDelimit(marker: string, inside: string, outside: string): boolean {
  if (marker !== '_' && isWordCharacter(inside)) return true;
  return !/\s/.test(inside) && isBoundary(outside);
}

function hasEdge(node: Content | undefined, at: 0 | -1, characters: RegExp): boolean {
  return node?.type === 'text' && characters.test(node.value.at(at) ?? '');
}

function hasPlainInside(node: Content | undefined, at: 0 | -1): boolean {
  return node?.type === 'inlineCode' || node?.type === 'link' || hasEdge(node, at, PLAIN_INSIDE);
}

/**
 * A site chooses its own MDX processor, and processors differ about delimiters beside symbols and
 * elements. They all agree about those that stand between ordinary words and punctuation.
 */
function standsInSentence(inner: readonly Content[], previous?: Content, next?: Content): boolean {
  return (
    hasPlainInside(inner[0], 0) &&
    hasPlainInside(inner.at(-1), -1) &&
    (!previous || hasEdge(previous, -1, PLAIN_OUTSIDE)) &&
    (!next || hasEdge(next, 0, PLAIN_OUTSIDE))
  );
}

function wrapInElement({ type }: Emphasis | Strong | Delete, content: string): string {
  const { element } = EMPHASES[type];
  return `<${element}>${content}</${element}>`;
}

function writeEmphasisElement(
  node: Emphasis | Strong | Delete,
  context: Context,
  dialect: Dialect,
): string {
  return wrapInElement(node, writePhrasing(node.children, '>', '<', context, dialect));
}

/** Uses delimiters where a parser would read them back as this node, and an element elsewhere. */
function writeEmphasis(
  node: Emphasis | Strong | Delete,
  before: string,
  after: string,
  context: Context,
  dialect: Dialect,
): string {
  const { flag, size } = EMPHASES[node.type];
  // Equal delimiters that touch are read as one run, and only `***both***` divides as it should.
  const marker = node.type === 'delete' ? '~' : before === '*' || after === '*' ? '_' : '*';
  const only = node.type === 'emphasis' && node.children.length === 1 && node.children[0];
  const both = only && only.type === 'strong' ? only : undefined;
  const flags = both ? flag | IN_STRONG : flag;
  if (context & flags || before === marker || after === marker)
    return writeEmphasisElement(node, context, dialect);
  const inner = writePhrasing((both ?? node).children, marker, marker, context | flags, dialect);
  const isDelimited =
    canDelimit(marker, inner.charAt(0), before) &&
    canDelimit(marker, inner.charAt(inner.length - 1), after);
  if (!isDelimited) return wrapInElement(node, both ? wrapInElement(both, inner) : inner);
  const delimiter = marker.repeat(both ? 3 : size);
  return delimiter + inner + delimiter;
}

function writeReference(text: string, label: string): string {
  return `[${text}][${text === label ? '' : label}]`;
}

function writeBracketed(node: Content, context: Context, dialect: Dialect): string {
  const inLabel = context | IN_LABEL;
  switch (node.type) {
    case 'link': {
      if (isAutolink(node, dialect)) return writeAutolink(node);
      const text = writePhrasing(node.children, '[', ']', inLabel, dialect);
      return `[${text}](${node.url || node.title ? writeDestination(node, context, dialect) : ''})`;
    }
    case 'image': {
      const alt = escapeText(node.alt ?? '', '[', ']', inLabel, dialect);
      return `![${alt}](${node.url || node.title ? writeDestination(node, context, dialect) : ''})`;
    }
    case 'linkReference': {
      const text = writePhrasing(node.children, '[', ']', inLabel, dialect);
      return writeReference(text, writeLabel(node, dialect));
    }
    case 'imageReference': {
      const alt = escapeText(node.alt ?? '', '[', ']', inLabel, dialect);
      return `!${writeReference(alt, writeLabel(node, dialect))}`;
    }
    case 'footnoteReference':
      return `[^${writeLabel(node, dialect)}]`;
    default:
      throw new Error(`A node of the type "${node.type}" cannot be written as Markdown.`);
  }
}

/**
 * Writes the content of a paragraph, a heading, a cell or an inline node. `opening` and `closing`
 * are the characters that will stand around it.
 */
export function writePhrasing(
  children: readonly Content[],
  opening: string,
  closing: string,
  context: Context,
  dialect: Dialect,
): string {
  const nodes = normalisePhrasing(children, context, dialect);
  let count = nodes.length;
  // At the end of a paragraph, the backslash of a break would be read as text.
  while (closing === '\n' && !dialect.isMdx && nodes[count - 1]?.type === 'break') count--;
  let text = '';
  // The last character is tracked apart, since reading it from `text` would copy all the pieces.
  let before = opening;
  for (let index = 0; index < count; index++) {
    const node = nodes[index] as Content;
    const after = index + 1 < count ? peek(nodes[index + 1] as Content, dialect) : closing;
    switch (node.type) {
      case 'text':
        text += escapeText(node.value, before, after, context, dialect);
        before = node.value.charAt(node.value.length - 1);
        break;
      case 'mdxJsxTextElement':
        text += writeElement(node, writePhrasing(node.children, '>', '<', context, dialect));
        before = '>';
        break;
      case 'inlineCode': {
        const followsCode = index > 0 && nodes[index - 1]?.type === 'inlineCode';
        text += writeInlineCode(node.value, followsCode, context, dialect);
        before = '`';
        break;
      }
      case 'emphasis':
      case 'strong':
      case 'delete': {
        const previous = index > 0 ? nodes[index - 1] : undefined;
        const written =
          dialect.isMdx && !standsInSentence(node.children, previous, nodes[index + 1])
            ? writeEmphasisElement(node, context, dialect)
            : writeEmphasis(node, before, after, context, dialect);
        text += written;
        before = written.charAt(written.length - 1);
        break;
      }
      case 'break':
        text += dialect.isMdx ? '<br />' : '\\\n';
        before = dialect.isMdx ? '>' : '\n';
        break;
      case 'html':
        text += node.value;
        before = node.value.charAt(node.value.length - 1);
        break;
      default:
        text += writeBracketed(node, context, dialect);
        before = node.type === 'link' || node.type === 'image' ? ')' : ']';
    }
  }
  return text;
}
