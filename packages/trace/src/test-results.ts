// Decides the result of each marked test. A pass counts only from a report that can be trusted.
import { addTo, formatCount, groupBy } from '@starspec/compiler/base';
import {
  createRelatedLocation,
  FILE_START,
  type Finding,
  type Spec,
  type TestLocation,
} from '@starspec/compiler/core';
import { toTraceFinding } from './common/findings.js';
import { ReportAges } from './drift/report-age.js';
import { readReports } from './reports/reports.js';
import { matchResults } from './results/match.js';
import { explainMissingResult, getRunResult } from './results/test-run.js';
import type { MarkerLink } from './scan/marker-links.js';
import type { Scan } from './scan/scan.js';

export interface TestResult extends TestLocation {
  /** The requirement, criterion or scenario that the test is marked with. */
  ref: string;
  requirement: string;
  /** Why the result is `missing`. */
  reason?: string | undefined;
}

export interface TestResults {
  results: TestResult[];
  /** The report files that were read. */
  reports: readonly string[];
  findings: Finding[];
}

const MAX_LISTED_FILES = 5;

function describeOutdatedReport(report: string, changed: readonly string[]): Finding {
  const [first = '', ...others] = new Set(changed);
  const more = others.length > 0 ? ` and ${formatCount(others.length, 'other marked file')}` : '';
  return toTraceFinding(report, {
    code: 'outdated-report',
    at: FILE_START,
    message: `${first}${more} changed after this report was written, so its passes do not count for the requirements marked there.`,
    hint: 'Run the tests again.',
    related: others
      .slice(0, MAX_LISTED_FILES)
      .map((file) => createRelatedLocation(file, FILE_START, 'This file changed too.')),
  });
}

/** Reads the `given` reports, or else those of the config, and matches them to the markers. */
export async function readTestResults(
  spec: Spec,
  scan: Scan,
  links: readonly MarkerLink[],
  given: readonly string[] | undefined,
): Promise<TestResults> {
  const reports = readReports(spec.config, given);
  const { runs, findings } = await matchResults(spec, scan, links, reports);
  // A report that cannot be read may hold a failure of any test.
  const isIncomplete = reports.findings.some(({ code }) => code === 'invalid-report');
  const failedRuns = new Set(reports.runFailures.map(({ report }) => report));
  const isSound = (report: string): boolean => !isIncomplete && !failedRuns.has(report);

  const ages = new ReportAges(spec.config.root);
  const code = groupBy(
    links.filter(({ marker }) => !marker.test),
    ({ requirement }) => requirement,
  );
  const outdated = new Map<string, string[]>();
  const results = runs.map((run): TestResult => {
    const { file, line, ref, requirement } = run;
    const files = [...(code.get(requirement) ?? []).map(({ marker }) => marker.file), file];
    const changes = new Map<string, string[]>();
    const isTrusted = (report: string): boolean => {
      if (!isSound(report)) return false;
      const changed =
        changes.get(report) ?? files.filter((each) => ages.isChangedAfter(each, report));
      changes.set(report, changed);
      return changed.length === 0;
    };
    const result = getRunResult(run, isTrusted);
    // An old report does no harm beside a newer one in which the test passed.
    if (result !== 'missing') return { file, line, ref, requirement, result };
    for (const [report, changed] of changes)
      for (const each of changed) addTo(outdated, report, each);
    return { file, line, ref, requirement, result, reason: explainMissingResult(run, isTrusted) };
  });
  const warnings = [...outdated].map(([report, changed]) =>
    describeOutdatedReport(report, changed),
  );
  return {
    results,
    reports: reports.files,
    findings: [...reports.findings, ...findings, ...warnings],
  };
}
