import { parseXml, XmlError, type XmlElement } from '@rgrove/parse-xml';
import { MAX_DEPTH } from '@starspec/compiler/base';
import { FILE_START, LineIndex, type Position, type Problem } from '@starspec/compiler/core';
import { readJunit } from './junit.js';
import type { ReportContents } from './test-case.js';
import { readTrx } from './trx.js';
import { listElements } from './xml.js';

/**
 * XML forbids these characters, but runners copy colour codes and the like from a test's output.
 */
const CONTROL = /[^\t\n\P{Cc}]|[\uFFFE\uFFFF]|&#(?:x0*1?[\da-f]|0*(?:[12]?\d|3[01]));/giu;
const HINT = 'Run the tests again with a JUnit reporter, and let them finish.';

function rejectReport(message: string, at: Position, hint = HINT): { problem: Problem } {
  return { problem: { code: 'invalid-report', at, message, hint } };
}

function rejectDeepNesting(): { problem: Problem } {
  return rejectReport(`The report nests deeper than ${MAX_DEPTH} levels.`, FILE_START);
}

function isTooDeep(element: XmlElement, depth = 1): boolean {
  return depth > MAX_DEPTH || listElements(element).some((child) => isTooDeep(child, depth + 1));
}

/** Reads a JUnit or TRX report. Entities that a DTD declares are never expanded or fetched. */
export function readReport(text: string, report: string): ReportContents | { problem: Problem } {
  if (!text.trim()) return rejectReport('The report is empty.', FILE_START);
  // Control characters, and an XML declaration that does not come first, would fail the parse.
  // Replacing them with as many spaces keeps every position.
  const clean = text
    .replace(CONTROL, (found) => ' '.repeat(found.length))
    .replace(/^\s+<\?xml[^>]*>/, (found) => found.replace(/./g, ' '));
  let root: XmlElement | null;
  try {
    root = parseXml(clean, { includeOffsets: true, preserveComments: true }).root;
  } catch (error) {
    if (error instanceof RangeError) return rejectDeepNesting();
    if (!(error instanceof XmlError)) throw error;
    const reason = error.message.replace(/ \(line \d+, column \d+\)[^]*/, '');
    const at = { line: error.line, column: error.column };
    return rejectReport(`The report is not well-formed XML: ${reason}.`, at);
  }
  if (root && isTooDeep(root)) return rejectDeepNesting();
  const lines = new LineIndex(clean);
  if (root?.name === 'TestRun') return readTrx(root, report, lines);
  if (root?.name === 'testsuites' || root?.name === 'testsuite')
    return readJunit(root, report, lines);
  return rejectReport(
    `The report is neither JUnit XML nor TRX: it starts with <${root?.name ?? ''}>, not <testsuites>, <testsuite> or <TestRun>.`,
    lines.at(root?.start ?? 0),
    'Narrow the pattern to the test reports.',
  );
}
