import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml';
import type { Problem } from '@starspec/compiler/core/diagnostic.js';
import { MAX_DEPTH } from '@starspec/compiler/core/limits.js';
import { FILE_START, LineIndex, type Position } from '@starspec/compiler/core/position.js';

export interface TestCase {
  name: string;
  classname: string;
  /** The names of the suites around it, outermost first. */
  suites: string[];
  /** Its `file` attribute, or its suite's. */
  file: string | undefined;
  result: 'passed' | 'failed' | 'skipped';
  report: string;
  /** Where it stands in the report. */
  line: number;
}

/** XML forbids these, yet runners copy colour codes and the like from a test's output. */
const CONTROL = /[^\t\n\P{Cc}]|[\uFFFE\uFFFF]|&#(?:x0*1?[\da-f]|0*(?:[12]?\d|3[01]));/giu;
const HINT = 'Run the tests again with a JUnit reporter, and let them finish.';

function resultOf({ children, attributes }: XmlElement): TestCase['result'] {
  // Surefire's `flakyFailure` is a failure that a rerun made good, so it is not looked for.
  const has = (name: string): boolean =>
    children.some((child) => child instanceof XmlElement && child.name === name);
  const status = `${attributes.status ?? ''} ${attributes.result ?? ''}`;
  if (has('failure') || has('error') || /fail|error/i.test(status)) return 'failed';
  const idle = /skip|notrun|disabled|pending|undefined|untested|suppressed|ignored/i;
  return has('skipped') || idle.test(status) ? 'skipped' : 'passed';
}

function invalid(message: string, at: Position, hint = HINT): { problem: Problem } {
  return { problem: { code: 'invalid-report', at, message, hint } };
}

/** The test cases of one report. Entities that a DTD declares are never expanded or fetched. */
export function readJunit(
  text: string,
  report: string,
): { cases: TestCase[] } | { problem: Problem } {
  if (!text.trim()) return invalid('The report is empty.', FILE_START);
  // Blanks of the same length keep every position, and the declaration has to come first.
  const clean = text
    .replace(CONTROL, (found) => ' '.repeat(found.length))
    .replace(/^\s+<\?xml[^>]*>/, (found) => found.replace(/./g, ' '));
  let root: XmlElement | null;
  try {
    root = parseXml(clean, { includeOffsets: true }).root;
  } catch (error) {
    if (error instanceof RangeError) return tooDeep();
    if (!(error instanceof XmlError)) throw error;
    const reason = error.message.replace(/ \(line \d+, column \d+\)[^]*/, '');
    const at = { line: error.line, column: error.column };
    return invalid(`The report is not well-formed XML: ${reason}.`, at);
  }
  const lines = new LineIndex(clean);
  if (root?.name !== 'testsuites' && root?.name !== 'testsuite') {
    return invalid(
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
      cases.push({ name, classname, suites, file, result: resultOf(element), report, line });
      return true;
    }
    if (!element.name.startsWith('testsuite')) return true;
    const inner = element.name === 'testsuite' ? [...suites, name] : suites;
    return (
      inner.length <= MAX_DEPTH &&
      element.children.every((child) => !(child instanceof XmlElement) || visit(child, inner, file))
    );
  };
  return visit(root, []) ? { cases } : tooDeep();
}

function tooDeep(): { problem: Problem } {
  return invalid(`The report nests deeper than ${MAX_DEPTH} levels.`, FILE_START);
}
