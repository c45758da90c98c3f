import { describe, expect, it } from 'vitest';
import { decodeLeniently } from '../common/file-text.js';
import { readJunit } from './junit.js';

function outcome(text: string): string {
  const read = readJunit(text, 'r.xml');
  if ('cases' in read) return read.cases.map(({ name, result }) => `${name} ${result}`).join();
  return `${read.problem.at.line}:${read.problem.at.column} ${read.problem.message}`;
}
const suite = (testCase: string) => `<testsuite>${testCase}</testsuite>`;

describe('readJunit', () => {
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
      '2:1 The report is not JUnit XML: it starts with <coverage>, not <testsuites> or <testsuite>.',
    ],
    [
      '<testsuite>'.repeat(101) + '</testsuite>'.repeat(101),
      '1:1 The report nests deeper than 100 levels.',
    ],
    ['<testsuite>'.repeat(50_000), '1:1 The report nests deeper than 100 levels.'],
  ])('says what is wrong with report %#', (text, expected) => {
    expect(outcome(text)).toBe(expected);
  });

  it('expands no entity of a DTD', () => {
    const text = `<!DOCTYPE testsuite [<!ENTITY e "pot">]>${suite('<testcase name="&e;"/>')}`;
    expect(outcome(text)).toContain("Named entity isn't defined");
  });
});
