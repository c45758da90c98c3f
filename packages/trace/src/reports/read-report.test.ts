import { describe, expect, it } from 'vitest';
import { decodeLeniently } from '../common/file-text.js';
import { readReport } from './read-report.js';

function outcome(text: string): string {
  const read = readReport(text, 'r.xml');
  if ('cases' in read) return read.cases.map(({ name, result }) => `${name} ${result}`).join();
  return `${read.problem.at.line}:${read.problem.at.column} ${read.problem.message}`;
}
const suite = (testCase: string) => `<testsuite>${testCase}</testsuite>`;
const trx = (result: string, summary: string, inner = '') =>
  `<TestRun><Results><UnitTestResult testId="1" testName="Holds" outcome="${result}">${inner}</UnitTestResult></Results>` +
  '<TestDefinitions><UnitTest id="1"><TestMethod className="Kiln.Shelf, Kiln" name="Kiln.Shelf.Holds"/></UnitTest></TestDefinitions>' +
  `<ResultSummary outcome="${summary}"/></TestRun>`;

describe('readReport', () => {
  it.each([
    ['<testcase name="a"><error/></testcase>', 'a failed'],
    ['<testcase name="a"><skipped/><failure/></testcase>', 'a failed'],
    ['<testcase name="a" status="notrun"/>', 'a skipped'],
    ['<testcase name="a"><flakyFailure/></testcase>', 'a passed'],
    ['<testsuite><testcase name="a &amp; b"/></testsuite>', 'a & b passed'],
    ['<testcase name="a"><failure>\u001b[31m&#27;[0m&#x0;</failure></testcase>', 'a failed'],
    ['<testcase name="a"><system-out><![CDATA[<failure/>]]></system-out></testcase>', 'a passed'],
  ])('reads %j', (testCase, expected) => {
    expect(outcome(suite(testCase))).toBe(expected);
  });

  it.each(['utf8', 'utf16le', 'latin1'] as const)('reads a report in %s', (encoding) => {
    const text = `${encoding === 'latin1' ? '' : '\uFEFF'}\r\n<?xml version="1.0"?>${suite('<testcase name="größe"/>')}`;
    expect(outcome(decodeLeniently(Buffer.from(text, encoding)))).toBe('größe passed');
  });

  it.each([
    [' \n', '1:1 The report is empty.'],
    [
      '<testsuite>\n<testcase name="a">',
      '2:20 The report is not well-formed XML: Missing end tag for element testcase.',
    ],
    [
      '<?xml version="1.0"?>\n<coverage/>',
      '2:1 The report is neither JUnit XML nor TRX: it starts with <coverage>, not <testsuites>, <testsuite> or <TestRun>.',
    ],
    [
      '<testsuite>'.repeat(101) + '</testsuite>'.repeat(101),
      '1:1 The report nests deeper than 100 levels.',
    ],
    ['<testsuite>'.repeat(50_000), '1:1 The report nests deeper than 100 levels.'],
  ])('says what is wrong with report %#', (text, expected) => {
    expect(outcome(text)).toBe(expected);
  });

  it.each([
    ['<testsuite name="g"><error/></testsuite>', ' failed'],
    [
      '<testsuite><testcase name="a"><skipped type="todo"/><failure/></testcase></testsuite>',
      'a skipped',
    ],
    [trx('Passed', 'Completed'), 'Holds passed'],
    [trx('Timeout', 'Failed'), 'Holds failed'],
    [trx('Inconclusive', 'Completed'), 'Holds skipped'],
    [
      trx(
        'Passed',
        'Failed',
        '<InnerResults><UnitTestResult testId="1" testName="Holds (2)" outcome="Failed"/></InnerResults>',
      ),
      'Holds passed,Holds (Holds (2)) failed',
    ],
  ])('reads the results of report %#', (text, expected) => {
    expect(outcome(text)).toBe(expected);
  });

  it.each([
    ['<testsuites><testsuite errors="1"><testcase name="a"/></testsuite></testsuites>', 1],
    ['<testsuite failures="1"><testcase name="a"><flakyFailure/></testcase></testsuite>', 0],
    ['<testsuites><testcase name="a"><failure/></testcase><!-- fail 1 --></testsuites>', 0],
    ['<testsuites><testcase name="a"><failure/></testcase><!-- fail 2 --></testsuites>', 1],
    ['<testsuite><testcase name="a"/><testcase time="0"/></testsuite>', 1],
    [trx('Passed', 'Aborted'), 1],
    [trx('Failed', 'Failed'), 0],
  ])('finds the failures of report %# that no case shows', (text, count) => {
    expect(readReport(text, 'r.xml')).toHaveProperty('runFailures.length', count);
  });

  it('expands no entity of a DTD', () => {
    const text = `<!DOCTYPE testsuite [<!ENTITY e "pot">]>${suite('<testcase name="&e;"/>')}`;
    expect(outcome(text)).toContain("Named entity isn't defined");
  });
});
