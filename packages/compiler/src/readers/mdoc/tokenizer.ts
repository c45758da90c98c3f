import { loadMarkdoc } from '../../core/libraries.js';
import { MAX_DEPTH } from '../../core/limits.js';
import { createPlaceholders, type DefinitionTable } from '../extract/definitions.js';

export interface Token {
  type: string;
  tag: string;
  nesting: number;
  level: number;
  content: string;
  markup: string;
  info: string;
  hidden: boolean;
  attrs: [string, string][] | null;
  children: Token[] | null;
}

/** The markdown-it inside Markdoc's tokenizer, which is the only way to its link definitions. */
interface MarkdownIt {
  parse(markdown: string, environment: { references: DefinitionTable }): Token[];
}

/** A footnote's text, and a line that holds a tag, look like definitions to markdown-it alone. */
const NO_DEFINITION = /^[ \t>*+\d.)-]*\[(?:\^[^\]\n]+\](?=:)|[^\]\n]+\](?=:\s*.*\ufdd0))/gm;
/** Stands before the colon of such a line while it is parsed. It is no character of text. */
const GUARD = '\ufdd2';

let parser: MarkdownIt | undefined;

function parse(markdown: string, references: DefinitionTable): Token[] {
  // Past `maxNesting` the tokenizer drops text, so it is set just beyond our own limit.
  const options = { allowIndentation: true, maxNesting: 2 * MAX_DEPTH + 10 };
  parser ??= Reflect.get(new (loadMarkdoc().Tokenizer)(options), 'parser') as MarkdownIt;
  return parser.parse(markdown, { references });
}

function removeGuards(tokens: readonly Token[]): void {
  for (const token of tokens) {
    token.content &&= token.content.replaceAll(GUARD, '');
    removeGuards(token.children ?? []);
  }
}

/** Tokenizes some prose, and returns its own link definitions. Links to `labels` get placeholders. */
export function tokenize(
  markdown: string,
  labels: ReadonlySet<string>,
): { tokens: Token[]; definitions: DefinitionTable } {
  const guarded = markdown.includes(']:')
    ? markdown.replace(NO_DEFINITION, `$&${GUARD}`)
    : markdown;
  const definitions: DefinitionTable = {};
  let tokens = parse(guarded, definitions);
  if (labels.size > 0) tokens = parse(guarded, createPlaceholders(labels));
  if (guarded !== markdown) removeGuards(tokens);
  return { tokens, definitions };
}
