import type { Paragraph, PhrasingContent } from 'mdast';

/** Lines of words that hold nothing for Markdown to read. */
const NOT_PLAIN = /[*_`[\]<>&\\|~\ufdd0]|^\s*(?:[-+#=]|\d+[.)])|[ \t]\n|\n[ \t]*\n/m;

/** Bold words or a code span, standing apart from the words around. */
const MARKED =
  /(?<=^|[ (\n])(\*\*[a-z\d](?:[a-z\d ,-]{0,200}[a-z\d])?\*\*|`[\w./:-]+`)(?=$|[ .,;:)\n])/i;

function nodeOf(part: string, index: number): PhrasingContent {
  if (index % 2 === 0) return { type: 'text', value: part.replace(/\n[ \t]+/g, '\n') };
  if (part.startsWith('`')) return { type: 'inlineCode', value: part.slice(1, -1) };
  return { type: 'strong', children: [{ type: 'text', value: part.slice(2, -2) }] };
}

/** Most bodies are a sentence or two, which need no tokenizer. Undefined for any other text. */
export function simpleParagraph(text: string): Paragraph | undefined {
  const parts = /[*`]/.test(text) ? text.split(MARKED) : [text];
  if (NOT_PLAIN.test(parts.filter((_, index) => index % 2 === 0).join('x'))) return undefined;
  const children = parts.map(nodeOf).filter((node) => node.type !== 'text' || node.value !== '');
  return { type: 'paragraph', children };
}
