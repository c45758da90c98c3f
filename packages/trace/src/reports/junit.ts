import { XmlComment, type XmlElement } from '@rgrove/parse-xml';
import type { LineIndex } from '@starspec/compiler/core';
import type { ReportContents, TestCase } from './test-case.js';
import { findElement, listElements } from './xml.js';

const NOT_RUN = /skip|notrun|disabled|pending|undefined|untested|suppressed|ignored/i;

type SuitePlace = Pick<TestCase, 'suites' | 'suiteId' | 'file' | 'report'>;

/** Node escapes the quotes in a name twice. */
function unescapeQuotes(name: string): string {
  return name.replaceAll('&quot;', '"');
}

function listFailures(element: XmlElement): XmlElement[] {
  // Surefire's `flakyFailure` means that a rerun passed, so it does not count as a failure.
  return listElements(element).filter(({ name }) => name === 'failure' || name === 'error');
}

function readResult(element: XmlElement): TestCase['result'] {
  const { status = '', result = '' } = element.attributes;
  const skipped = findElement(element, 'skipped');
  // Node runs a test that is marked as to do, and does not fail the run when it fails.
  if (skipped?.attributes.type === 'todo') return 'skipped';
  if (listFailures(element).length > 0 || /fail|error/i.test(status + result)) return 'failed';
  // Playwright tells of an expected failure only in a property.
  const isExpectedFailure = listElements(findElement(element, 'properties')).some(
    ({ attributes }) => attributes.name === 'fail',
  );
  return skipped || isExpectedFailure || NOT_RUN.test(status + result) ? 'skipped' : 'passed';
}

/** Recognises vitest's unhandled errors, and Cucumber's hooks around a run, named by their place. */
function isOutsideAnyFile({ name, classname }: TestCase): boolean {
  return classname ? classname === 'vitest unhandled errors' : /^\S+\.\w+:\d+$/.test(name);
}

/** Checks whether a suite, or a whole run, counts more failures than the `shown` ones explain. */
function hasHiddenFailure(suite: XmlElement, shown: number): boolean {
  if (suite.name === 'testsuite') {
    // Runners differ in what they count, so only a suite that shows no failure at all is doubted.
    const { failures = 0, errors = 0 } = suite.attributes;
    return shown === 0 && Number(failures) + Number(errors) > 0;
  }
  // Node's closing comment is its only sign of a test that failed after its subtests passed.
  return suite.children.some(
    (each) =>
      each instanceof XmlComment && Number(/^fail (\d+)$/.exec(each.content.trim())?.[1]) > shown,
  );
}

function readCase(element: XmlElement, suite: SuitePlace, lines: LineIndex): TestCase {
  const { name = '', classname = '', file = suite.file, line } = element.attributes;
  return {
    name: classname === 'test' ? unescapeQuotes(name) : name,
    classname,
    suites: suite.suites,
    suiteId: suite.suiteId,
    file,
    sourceLine: Number(line) || undefined,
    result: readResult(element),
    details: listFailures(element)[0]?.text,
    report: suite.report,
    line: lines.at(element.start).line,
  };
}

/** Reads the cases of a report whose root is `<testsuites>` or `<testsuite>`. */
export function readJunit(root: XmlElement, report: string, lines: LineIndex): ReportContents {
  const { cases, runFailures }: ReportContents = { cases: [], runFailures: [] };

  /** Returns the number of cases and suites, the element included, that show a failure of any kind. */
  const visit = (element: XmlElement, outer: SuitePlace): number => {
    const { name = '', file = outer.file } = element.attributes;
    const isSuite = element.name === 'testsuite';
    const suites = isSuite ? [...outer.suites, unescapeQuotes(name)] : outer.suites;
    const place = { suites, suiteId: element.start, file, report };
    const { line } = lines.at(element.start);
    let shown = 0;
    for (const child of listElements(element)) {
      // After a hook of a file fails, Node puts the rest of its report in `<undefined>`.
      if (/^(testsuites?|undefined)$/.test(child.name)) shown += visit(child, place);
      else if (child.name === 'failure' || child.name === 'error') {
        cases.push({
          name: '',
          classname: name,
          result: 'failed',
          details: child.text,
          line,
          ...place,
        });
        shown++;
      } else if (child.name === 'testcase') {
        const testCase = readCase(child, place, lines);
        const isFailed = testCase.result === 'failed';
        // pytest writes a case without a name for the test at which it was interrupted.
        if (!isFailed && !testCase.name && !testCase.classname)
          runFailures.push({
            report,
            line: testCase.line,
            description: 'is of a run that was interrupted',
          });
        else if (!isFailed || !isOutsideAnyFile(testCase)) cases.push(testCase);
        else
          runFailures.push({
            report,
            line: testCase.line,
            description: `has the failure "${testCase.name}"`,
          });
        if (isFailed || listElements(child).some((each) => /fail|error/i.test(each.name))) shown++;
      }
    }
    if (hasHiddenFailure(element, shown)) {
      runFailures.push({
        report,
        line,
        description: 'counts a failure that none of its cases shows',
      });
      shown++;
    }
    return shown + Number(shown > 0);
  };
  visit(root, { suites: [], suiteId: 0, report });
  return { cases, runFailures };
}
