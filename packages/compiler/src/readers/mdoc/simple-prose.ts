import type { Paragraph, PhrasingContent } from 'mdast';

/** Lines of words that hold nothing for Markdown to read. */
const NOT_PLAIN = /[*_`[\]<>&\\|~\ufdd0]|^\s*(?:[-+#=]|\d+[.)])|[ \t]$|\n\n/m;

/** Bold words or a code span, standing apart from the words around. */
const MARKED =
  /(?<=^|[ (\n])(\*\*[a-z\d](?:[a-z\d ,-]{0,200}[a-z\d])?\*\*|`[\w./:-]+`)(?=$|[ .,;:)\n])/i;

function nodeOf(part: string, index: number): PhrasingContent {
  if (index % 2 === 0) return { type: 'text', value: part.replace(/\n[ \t]+/g, '\n') };
  if (part.startsWith('`')) return { type: 'inlineCode', value: part.slice(1, -1) };
  return { type: 'strong', children: [{ type: 'text', value: part.slice(2, -2) }] };
}

function simpleParagraph(text: string): Paragraph | undefined {
  if (!NOT_PLAIN.test(text)) return { type: 'paragraph', children: [nodeOf(text, 0)] };
  const parts = text.split(MARKED);
  if (NOT_PLAIN.test(parts.filter((_, index) => index % 2 === 0).join('x'))) return undefined;
  const nodes = parts.map(nodeOf);
  const children = nodes.slice(parts[0] ? 0 : 1, parts.at(-1) ? undefined : -1);
  return { type: 'paragraph', children };
}

/** Most bodies are a few sentences, which need no tokenizer. Undefined for any other text. */
export function simpleProse(text: string): Paragraph[] | undefined {
  // After a blank line, an indent could mean something.
  const paragraphs = text.split(/\n\n+(?=\S)/).map((part) => simpleParagraph(part.trimEnd()));
  return paragraphs.every((each) => each !== undefined) ? paragraphs : undefined;
}
