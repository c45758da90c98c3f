import type { Paragraph, PhrasingContent } from 'mdast';

/** Matches anything that Markdown could read as syntax. */
const NOT_PLAIN = /[*_`[\]<>&\\|~\ufdd0]|^\s*(?:[-+#=]|\d+[.)])|[ \t]$|\n\n/m;

/** Matches bold words or a code span that is set off from the surrounding words. */
const MARKED =
  /(?<=^|[ (\n])(\*\*[a-z\d](?:[a-z\d ,-]{0,200}[a-z\d])?\*\*|`[\w./:-]+`)(?=$|[ .,;:)\n])/i;

function toInlineNode(part: string, index: number): PhrasingContent {
  if (index % 2 === 0) return { type: 'text', value: part.replace(/\n[ \t]+/g, '\n') };
  if (part.startsWith('`')) return { type: 'inlineCode', value: part.slice(1, -1) };
  return { type: 'strong', children: [{ type: 'text', value: part.slice(2, -2) }] };
}

function parseSimpleParagraph(text: string): Paragraph | undefined {
  if (!NOT_PLAIN.test(text)) return { type: 'paragraph', children: [toInlineNode(text, 0)] };
  const parts = text.split(MARKED);
  if (NOT_PLAIN.test(parts.filter((_, index) => index % 2 === 0).join('x'))) return undefined;
  const nodes = parts.map(toInlineNode);
  const children = nodes.slice(parts[0] ? 0 : 1, parts.at(-1) ? undefined : -1);
  return { type: 'paragraph', children };
}

/**
 * A fast path for bodies of a few plain sentences, which need no tokenizer. Returns undefined for
 * any other text.
 */
export function parseSimpleProse(text: string): Paragraph[] | undefined {
  // An indented line after a blank line may be Markdown syntax, so the text is not split there.
  const paragraphs = text.split(/\n\n+(?=\S)/).map((part) => parseSimpleParagraph(part.trimEnd()));
  return paragraphs.every((each) => each !== undefined) ? paragraphs : undefined;
}
