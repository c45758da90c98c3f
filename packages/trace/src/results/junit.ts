import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml';
import { MAX_DEPTH } from '@starspec/compiler/base';
import { FILE_START, LineIndex, type Position, type Problem } from '@starspec/compiler/core';

export interface TestCase {
  name: string;
  classname: string;
  /** The names of the enclosing suites, outermost first. */
  suites: string[];
  /** The case's `file` attribute, or its suite's. */
  file: string | undefined;
  result: 'passed' | 'failed' | 'skipped';
  report: string;
  /** The case's line in the report. */
  line: number;
}

/**
 * XML forbids these characters, but runners copy colour codes and the like from a test's output.
 */
const CONTROL = /[^\t\n\P{Cc}]|[\uFFFE\uFFFF]|&#(?:x0*1?[\da-f]|0*(?:[12]?\d|3[01]));/giu;
const HINT = 'Run the tests again with a JUnit reporter, and let them finish.';

function readResult({ children, attributes }: XmlElement): TestCase['result'] {
  // Surefire's `flakyFailure` means that a rerun passed, so it does not count as a failure.
  const has = (name: string): boolean =>
    children.some((child) => child instanceof XmlElement && child.name === name);
  const status = `${attributes.status ?? ''} ${attributes.result ?? ''}`;
  if (has('failure') || has('error') || /fail|error/i.test(status)) return 'failed';
  const notRunPattern = /skip|notrun|disabled|pending|undefined|untested|suppressed|ignored/i;
  return has('skipped') || notRunPattern.test(status) ? 'skipped' : 'passed';
}

function rejectReport(message: string, at: Position, hint = HINT): { problem: Problem } {
  return { problem: { code: 'invalid-report', at, message, hint } };
}

/**
 * Reads the test cases of one report. Entities that a DTD declares are never expanded or fetched.
 */
export function readJunit(
  text: string,
  report: string,
): { cases: TestCase[] } | { problem: Problem } {
  if (!text.trim()) return rejectReport('The report is empty.', FILE_START);
  // Control characters, and an XML declaration that does not come first, would fail the parse.
  // Replacing them with as many spaces keeps every position.
  const clean = text
    .replace(CONTROL, (found) => ' '.repeat(found.length))
    .replace(/^\s+<\?xml[^>]*>/, (found) => found.replace(/./g, ' '));
  let root: XmlElement | null;
  try {
    root = parseXml(clean, { includeOffsets: true }).root;
  } catch (error) {
    if (error instanceof RangeError) return rejectDeepNesting();
    if (!(error instanceof XmlError)) throw error;
    const reason = error.message.replace(/ \(line \d+, column \d+\)[^]*/, '');
    const at = { line: error.line, column: error.column };
    return rejectReport(`The report is not well-formed XML: ${reason}.`, at);
  }
  const lines = new LineIndex(clean);
  if (root?.name !== 'testsuites' && root?.name !== 'testsuite') {
    return rejectReport(
      `The report is not JUnit XML: it starts with <${root?.name ?? ''}>, not <testsuites> or <testsuite>.`,
      lines.at(root?.start ?? 0),
      'Narrow the pattern to the JUnit reports.',
    );
  }

  const cases: TestCase[] = [];
  const visit = (element: XmlElement, suites: string[], outerFile?: string): boolean => {
    const { name = '', classname = '', file = outerFile } = element.attributes;
    if (element.name === 'testcase') {
      const { line } = lines.at(element.start);
      cases.push({ name, classname, suites, file, result: readResult(element), report, line });
      return true;
    }
    if (!element.name.startsWith('testsuite')) return true;
    const inner = element.name === 'testsuite' ? [...suites, name] : suites;
    return (
      inner.length <= MAX_DEPTH &&
      element.children.every((child) => !(child instanceof XmlElement) || visit(child, inner, file))
    );
  };
  return visit(root, []) ? { cases } : rejectDeepNesting();
}

function rejectDeepNesting(): { problem: Problem } {
  return rejectReport(`The report nests deeper than ${MAX_DEPTH} levels.`, FILE_START);
}
