// Reads the report that `dotnet test --logger trx` writes.
import type { XmlElement } from '@rgrove/parse-xml';
import type { LineIndex } from '@starspec/compiler/core';
import type { ReportContents, TestCase } from './test-case.js';
import { findElement, listElements } from './xml.js';

/** An outcome that is not known to be harmless counts as a failure. */
function readResult(outcome = ''): TestCase['result'] {
  if (outcome === 'Passed') return 'passed';
  return /^(NotExecuted|Inconclusive|Pending|NotRunnable|Warning)$/.test(outcome)
    ? 'skipped'
    : 'failed';
}

/** A data-driven MSTest holds a result for each of its rows. */
function listResults(results: XmlElement | undefined): XmlElement[] {
  return listElements(results).flatMap((each) => [
    each,
    ...listResults(findElement(each, 'InnerResults')),
  ]);
}

export function readTrx(root: XmlElement, report: string, lines: LineIndex): ReportContents {
  const methods = new Map(
    listElements(findElement(root, 'TestDefinitions')).map((test) => [
      test.attributes.id,
      findElement(test, 'TestMethod')?.attributes,
    ]),
  );
  const cases = listResults(findElement(root, 'Results')).map((element): TestCase => {
    const { testId, testName = '', outcome } = element.attributes;
    const { className = '', name = testName } = methods.get(testId) ?? {};
    // The class may be followed by its arguments or its assembly, and the method may have its class
    // before it.
    const classname = className.replace(/[(,].*/s, '');
    const method = name.startsWith(`${classname}.`) ? name.slice(classname.length + 1) : name;
    return {
      // The display name is kept, since it may hold a reference.
      name: testName.endsWith(method) ? method : `${method} (${testName})`,
      classname,
      suites: [],
      suiteId: 0,
      result: readResult(outcome),
      report,
      line: lines.at(element.start).line,
    };
  });

  // A run that crashed, or whose clean-up failed, says so only in its summary.
  const summary = findElement(root, 'ResultSummary');
  for (const info of listElements(findElement(summary, 'RunInfos'))) {
    const classname = /TearDown failed for test fixture ([^\s(]+)/.exec(info.text)?.[1];
    const place = { suites: [], suiteId: 0, report, line: lines.at(info.start).line };
    if (classname) cases.push({ name: '', classname, result: 'failed', ...place });
  }
  const outcome = summary?.attributes.outcome ?? '';
  const isUnexplained =
    /^(Failed|Error|Aborted|Timeout)$/.test(outcome) &&
    !cases.some(({ result }) => result === 'failed');
  const description = `ended as "${outcome}", and none of its tests failed`;
  const line = lines.at(summary?.start ?? 0).line;
  return { cases, runFailures: isUnexplained ? [{ report, line, description }] : [] };
}
