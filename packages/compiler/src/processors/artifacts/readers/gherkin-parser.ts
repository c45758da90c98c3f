import { AstBuilder, Errors, GherkinClassicTokenMatcher, Parser } from '@cucumber/gherkin';
import type { Feature } from '@cucumber/messages';
import type { Problem } from '../../../core/diagnostic.js';
import { LineIndex } from '../../../core/position.js';
import { formatSeries } from '../../../core/words.js';

type ErrorText = Pick<Problem, 'message' | 'hint'>;

const EXPECTED: Record<string, string> = {
  FeatureLine: '"Feature:"',
  ScenarioLine: '"Scenario:"',
  ExamplesLine: '"Examples:"',
  StepLine: 'a step such as "Given …"',
  TableRow: 'a table row',
};

/**
 * The parser's messages name its internal tokens, so they are rewritten in terms that an author
 * knows.
 */
function explainParserError(parserMessage: string): ErrorText {
  if (parserMessage.includes('inconsistent cell count')) {
    return {
      message: 'This row has another number of cells than the first row of its table.',
      hint: 'Give each row the same cells and a closing "|". Write "\\|" for a bar in a cell.',
    };
  }
  const language = /Language not supported: (.*)/.exec(parserMessage)?.[1];
  if (language) {
    return {
      message: `Gherkin has no language "${language}".`,
      hint: 'Use a code such as en, de or pt.',
    };
  }
  if (parserMessage.includes('may not contain whitespace')) {
    return {
      message: 'A tag holds a space.',
      hint: 'Join its words with hyphens, or start each with "@".',
    };
  }
  const tokens = /expected: ([^']*)/.exec(parserMessage)?.[1] ?? '';
  const wanted = Object.entries(EXPECTED).flatMap(([token, words]) =>
    tokens.includes(`#${token}`) ? words : [],
  );
  if (parserMessage.includes('unexpected end of file')) {
    return tokens.includes('#DocStringSeparator')
      ? {
          message: 'The file ends inside a doc string.',
          hint: 'Close it with the marks that opened it.',
        }
      : {
          message: 'The file ends after a tag.',
          hint: 'Remove the tag, or write what it belongs to.',
        };
  }
  const got = /got '(.*)'$/s.exec(parserMessage)?.[1] ?? '';
  return {
    message: `"${got.length > 60 ? `${got.slice(0, 60)}…` : got}" cannot stand here in Gherkin.`,
    hint:
      wanted.length > 0
        ? `Write ${formatSeries(wanted, 'or')}. A comment starts with "#".`
        : 'Start the line with a keyword or "#".',
  };
}

/** Returns only the first error, because the parser's later errors mostly follow from it. */
export function parseGherkin(text: string): { feature?: Feature | undefined; problem?: Problem } {
  const parser = new Parser(new AstBuilder(() => ''), new GherkinClassicTokenMatcher());
  try {
    return { feature: parser.parse(text).feature };
  } catch (error) {
    if (!(error instanceof Errors.GherkinException)) throw error;
    const [first = error] = (error.errors as Error[] | undefined) ?? [];
    const { line = 1, column = 1 } =
      (first instanceof Errors.GherkinException && first.location) || {};
    const end = new LineIndex(text).at(text.length);
    const at = line > end.line ? end : { line, column: Math.max(column, 1) };
    return { problem: { code: 'invalid-gherkin', at, ...explainParserError(first.message) } };
  }
}
