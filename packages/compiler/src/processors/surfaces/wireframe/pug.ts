import type lex from 'pug-lexer';
import type { Problem } from '../../../core/diagnostic.js';
import { MAX_DEPTH } from '../../../core/limits.js';
import type { Position } from '../../../core/position.js';
import { pugLexer, pugParser, type PugNode } from './base/libraries.js';

export const NO_CODE_HINT =
  'A wireframe is never run. Write out the elements and text that it shows.';

const ATTRIBUTES_HINT = 'Write attributes as name="value", in one pair of parentheses.';
const KEYWORD =
  /^\s*(?:[-=+]|(?:if|else|unless|each|for|while|case|when|default|include|extends?|mixin|block)\b)/;

type Wording = Pick<Problem, 'message' | 'hint'>;

const WORDING: Record<string, Wording> = {
  'PUG:INVALID_INDENTATION': {
    message: 'The wireframe is indented with both tabs and spaces.',
    hint: 'Indent every line of it the same way.',
  },
  'PUG:INCONSISTENT_INDENTATION': {
    message: 'This line is indented to a depth that no line above it has.',
    hint: 'Line it up with its siblings.',
  },
  'PUG:NO_END_BRACKET': {
    message: 'A parenthesis or a quote is opened here and never closed.',
    hint: ATTRIBUTES_HINT,
  },
  'PUG:SYNTAX_ERROR': {
    message: 'The value of an attribute cannot be read.',
    hint: ATTRIBUTES_HINT,
  },
};

interface PugError {
  code: string;
  msg: string;
  line: number;
  column?: number;
}

function isPugError(error: unknown): error is PugError {
  return error instanceof Error && 'msg' in error && 'line' in error;
}

function toProblem(error: PugError, source: string, lastGood: Position): Problem {
  // Pug reports an unclosed bracket or quote where it gave up, which may be many lines further on.
  const open = /BRACKET|NESTING/.test(error.code);
  const at = open ? lastGood : { line: error.line, column: error.column || 1 };
  const text = source.split('\n')[at.line - 1] ?? '';
  if (!error.code.includes('INDENTATION') && (KEYWORD.test(text) || /[#!]\{|#\[/.test(text))) {
    const start = { line: at.line, column: text.search(/\S/) + 1 };
    return {
      code: 'pug-code',
      at: start,
      message: 'This line holds Pug code.',
      hint: NO_CODE_HINT,
    };
  }
  const wording =
    error.msg === 'unexpected token "indent"'
      ? {
          message: 'This line is indented, but has no element above it to stand in.',
          hint: 'Line it up with its siblings.',
        }
      : WORDING[open ? 'PUG:NO_END_BRACKET' : error.code];
  return {
    code: 'invalid-pug',
    at,
    message: `The wireframe does not parse: ${error.msg.split('\n')[0]?.replace(/\.$/, '')}.`,
    hint: 'A line is a component, its attributes and its text: button(id="save") Save',
    ...wording,
  };
}

/** Rejects input that would make pug-parser overflow the stack or write to the console. */
function checkTokens(tokens: readonly lex.Token[]): Problem | undefined {
  let depth = 0;
  let inLine = 0;
  let groups = 0;
  for (const { type, loc } of tokens) {
    if (type === 'indent' || type === 'outdent') depth += type === 'indent' ? 1 : -1;
    if (type === 'indent' || type === 'outdent' || type === 'newline') inLine = groups = 0;
    if (type === ':') inLine++;
    if (type === 'tag') groups = 0;
    if (depth + inLine >= MAX_DEPTH) {
      const message = `The wireframe nests more than ${MAX_DEPTH} levels deep.`;
      return { code: 'limit-exceeded', at: loc.start, message, hint: 'Split it into surfaces.' };
    }
    if (type === 'start-attributes' && ++groups > 1) {
      const message = 'The element has a second list of attributes.';
      return { code: 'invalid-pug', at: loc.start, message, hint: ATTRIBUTES_HINT };
    }
  }
  return undefined;
}

/**
 * Returns Pug's syntax tree, or the problem that stopped the parse. Positions are relative to the
 * start of `source`.
 */
export function parsePug(source: string): { tree: PugNode } | { problem: Problem } {
  const prepared = source
    .replace(/(?<![ \t])[ \t]+$/gm, '')
    // A wireframe allows quoted text on its own line, but Pug needs a `|` before it.
    .replace(/^([ \t]*)(?="[^\n]*"$)/gm, '$1|');
  const lexer = new (pugLexer().Lexer)(prepared);
  try {
    const tokens = lexer.getTokens();
    const problem = checkTokens(tokens);
    return problem ? { problem } : { tree: pugParser()(tokens) };
  } catch (error) {
    const lastGood = lexer.tokens.at(-1)?.loc.end ?? { line: 1, column: 1 };
    // On some invalid input, such as a lone `#`, Pug crashes before it can describe the error.
    const pugError = isPugError(error)
      ? error
      : { code: '', msg: 'this is no element', line: lastGood.line, column: lastGood.column };
    return { problem: toProblem(pugError, prepared, lastGood) };
  }
}
