// The markdown-it inside Markdoc's tokenizer. Markdoc exports no types for it, and its tokens have
// no columns, so the rules that add positions need these parts of it.
import { loadMarkdoc } from '../../core/libraries.js';
import { MAX_DEPTH } from '../../core/limits.js';

export interface Token {
  type: string;
  tag: string;
  nesting: number;
  level: number;
  content: string;
  markup: string;
  info: string;
  hidden: boolean;
  /** For a block: its first line and the line after its last, counted from 0. */
  map: [first: number, next: number] | null;
  attrs: [name: string, value: string][] | null;
  meta: unknown;
}

export interface BlockState<Environment> {
  src: string;
  env: Environment;
  tokens: Token[];
  line: number;
  lineMax: number;
  /** The kind of block that asks whether a line ends it. */
  parentType: string;
  /** The indent that the enclosing list item requires. */
  blkIndent: number;
  /** For each line: the offsets of its start and end, its leading white space and its indent. */
  bMarks: number[];
  eMarks: number[];
  tShift: number[];
  sCount: number[];
  push(type: string, tag: string, nesting: number): Token;
  skipSpaces(offset: number): number;
}

export interface InlineState<Environment> {
  src: string;
  env: Environment;
  tokens: Token[];
  pos: number;
  posMax: number;
}

/** With `silent`, a rule only says whether it applies. */
export type BlockRule<Environment> = (
  state: BlockState<Environment>,
  firstLine: number,
  endLine: number,
  silent: boolean,
) => boolean;

export type InlineRule<Environment> = (state: InlineState<Environment>, silent: boolean) => boolean;

interface Ruler<Rule> {
  __rules__: { name: string; fn: Rule; alt: string[] }[];
  at(name: string, rule: Rule, options: { alt: string[] }): void;
  before(other: string, name: string, rule: Rule, options: { alt: string[] }): void;
  disable(names: string[]): void;
  enableOnly(names: string[]): void;
}

export interface MarkdownIt<Environment> {
  block: {
    ruler: Ruler<BlockRule<Environment>>;
    State: new (
      text: string,
      parser: MarkdownIt<Environment>,
      environment: Environment,
      tokens: Token[],
    ) => BlockState<Environment>;
    tokenize(state: BlockState<Environment>, firstLine: number, endLine: number): void;
  };
  inline: {
    ruler: Ruler<InlineRule<Environment>>;
    parse(
      text: string,
      parser: MarkdownIt<Environment>,
      environment: Environment,
      tokens: Token[],
    ): void;
  };
  helpers: { parseLinkLabel(state: InlineState<Environment>, start: number): number };
}

/** Creates a tokenizer of Markdoc's, and returns its markdown-it. */
export function createMarkdocParser<Environment>(): MarkdownIt<Environment> {
  // Past `maxNesting` the tokenizer drops text, so it is set just beyond our own limit.
  const options = { allowIndentation: true, maxNesting: 2 * MAX_DEPTH + 10 };
  return Reflect.get(new (loadMarkdoc().Tokenizer)(options), 'parser') as MarkdownIt<Environment>;
}

/** Replaces one of Markdoc's rules with a rule that is built on it. */
export function wrapRule<Rule>(ruler: Ruler<Rule>, name: string, wrap: (rule: Rule) => Rule): void {
  const found = ruler.__rules__.find((rule) => rule.name === name);
  if (!found) throw new Error(`Markdoc's tokenizer has no rule "${name}".`);
  ruler.at(name, wrap(found.fn), { alt: found.alt });
}

export function getTokenAttribute(token: Token, name: string): string | undefined {
  return token.attrs?.find(([key]) => key === name)?.[1];
}
