// Recognises single lines that no syntax tree describes: those in comments and strings, and those
// that look alike in every language.
import type { Layout } from '../syntax/layout.js';

const COMMENT_SIGNS = /^\s*(?:\/\/+|\/\*+|\*+|#+(?!\[)|--+|;+)?\s*/;
/** The first line of a test, in any of the languages. */
const TEST_HEADERS = [
  /^(?:await |t\.|Deno\.)?[xf]?(?:it|test|specify|describe|context|scenario|Run)(?:\.\w+\(|\s*[({]\s*(?:["'`[]|$)|\s+["'].*(?:\bdo\b|\{))/,
  /^(?:(?:public|private|protected|static|async|pub|suspend) )*(?:def|func|fn|fun|function|void|Task) \S+\s*\(/,
  /^(?:@test ["']|@\w*Test\b|@pytest\.|#\[(?:\w+::)?test\]|\[(?:Fact|Theory|Test\w*)\b|[A-Z_]*TEST\w*\()/,
  /^(?:Scenario[\w ]*: \S|it_(?:behaves|should_behave)_like |include_examples |SECTION\(|(?:it|specify) (?:\{|do$))/,
];
/** A line that opens or closes a block, or calls something with a title. */
const CODE = /[\w)]\(\s*["'`].*(?:[{,]|\);)$|\)\s*(?:=>\s*)?\{$|^\}\)?;?$/;
/** A row of a table of cases. */
const ROW =
  /^(?:[{[("']|pytest\.param\(|Arguments\.of\().*[}\])"'],$|^\[(?:InlineData|DataRow|TestCase)\(/;
/** Imports, variables, helpers and hooks serve all the tests around them. */
const SETUP_STATEMENTS = [
  /^(?:<\?php|#\s*(?:include|pragma)|#!|["']use strict|Background:|[\w.]+\s*=[^=>])/,
  /^(?:export (?:default )?)?(?:async )?(?:import|from|package|use|using|require\w*|include|load|source|namespace|declare|const|let|var|val|type|interface|subject|vi|jest|function)\b/,
  /^[^(]*?(?<![\w])(?:before|after|(?:OneTime)?set_?up|(?:OneTime)?tear_?down|fixture|TestMain)\w*(?:\s*(?:[(\]{]|do\b)|$)/i,
];

function isTestHeader(line: string): boolean {
  return TEST_HEADERS.some((pattern) => pattern.test(line.trim()));
}

export function isSetup(line: string): boolean {
  return SETUP_STATEMENTS.some((pattern) => pattern.test(line.trim()));
}

/** A Python test that is indented too far becomes a local function of the test above it. */
export function isNestedTest(line: string): boolean {
  return /^\s*(?:async )?def test/.test(line);
}

/** Checks whether the comments from the marker up to the next code are commented-out code. */
export function isCommentedOut(
  { lines }: Layout,
  line: number,
  next: number,
  isInTest: boolean,
): boolean {
  const comments = lines
    .slice(line - 1, next - 1)
    .map((each) => each.replace(COMMENT_SIGNS, '').trim());
  // A marker that was a comment already has two comment signs.
  if (/^(\/\/|\/\*|#) *@/.test(comments[0] ?? '')) return true;
  return comments.some(
    (each) => isTestHeader(each) || ROW.test(each) || (!isInTest && CODE.test(each)),
  );
}

/** Checks for a test in a string that is used as a comment, as Python's `"""` often is. */
export function isQuotedOut({ lines }: Layout, line: number): boolean {
  const rest = lines.slice(line - 1);
  const end = rest.findIndex((each, index) =>
    /("""|''')\s*$/.test(index ? each : each.slice(each.indexOf('@'))),
  );
  return rest.slice(0, end + 1).some((each) => isTestHeader(each));
}
