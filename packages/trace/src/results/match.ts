import { groupBy } from '@starspec/compiler/base';
import type { Finding, Spec } from '@starspec/compiler/core';
import type { MarkerScope } from '../outline/marker-scope.js';
import type { ReportContents, TestCase } from '../reports/test-case.js';
import { getRequirementRef, type MarkerLink } from '../scan/marker-links.js';
import type { Scan } from '../scan/scan.js';
import { findCaseOrigins, type CaseOrigins } from './case-origin.js';
import { EvidenceIndex, type Evidence } from './evidence.js';
import {
  checkMarker,
  describeDeletedTest,
  describeRunFailure,
  findUnmatchedFailures,
} from './match-findings.js';
import { splitWords } from './name-pattern.js';
import { groupCasesByRef } from './named-cases.js';
import { placeCases, type Placement } from './placement.js';
import { findScenarioRuns } from './scenario-runs.js';
import { TestFiles } from './test-files.js';
import { listPassingReports, type TestRun } from './test-run.js';

function listPlacements({ tests, failures }: Evidence): Placement[] {
  return [...tests.flatMap(({ possible }) => possible), ...failures];
}

/** Lists the files that a case with a reference in its name may be from. */
function findHolders(
  testCase: TestCase,
  ref: string,
  origins: CaseOrigins,
  files: TestFiles,
): readonly string[] {
  // A template may put the item's id into the reference, so only its words are looked for.
  return origins.get(testCase) ?? files.findInAnyLanguage(splitWords(ref));
}

/** A reference in a row of a table speaks for that row, and not for the test that runs all rows. */
async function findRows(
  { marker }: MarkerLink,
  scope: MarkerScope,
  named: readonly Placement[],
  files: TestFiles,
): Promise<Placement[]> {
  const isTitle =
    scope.kind === 'declared' && scope.declarations.some(({ name }) => name.includes(marker.text));
  if (isTitle || (!marker.quoted && scope.kind !== 'row')) return [];
  // A file without tests is a table that tests in other files use.
  const { declarations } = await files.getOutline(marker.file);
  if (declarations.length === 0) return [...named];
  return named.filter(({ tests, containers }) =>
    [...tests, ...containers].some(({ file }) => file === marker.file),
  );
}

function createUnplacedCase(testCase: TestCase): Placement {
  const flags = {
    isSingleResult: true,
    isSetup: false,
    isUnaccounted: true,
    isComputed: false,
    isBorrowed: false,
  };
  return { testCase, tests: [], containers: [], ...flags };
}

/** Ties the cases of the reports to the marked tests, and to the references in their own names. */
export async function matchResults(
  spec: Spec,
  scan: Scan,
  links: readonly MarkerLink[],
  { cases, runFailures }: ReportContents,
): Promise<{ runs: TestRun[]; findings: Finding[] }> {
  const files = new TestFiles(spec.config.root, scan);
  const origins = findCaseOrigins(cases, spec.config.root, scan);
  const casesByRef = groupCasesByRef(cases, spec);
  const testLinks = links.filter(({ marker, requirement }) => marker.test && requirement);
  const marked = new Set(testLinks.map(({ marker }) => marker.file));
  const scenarios = links.flatMap(({ requirement = '' }) => {
    const target = spec.find(requirement);
    return target && !target.tag ? target : [];
  });
  const watched = new Set([...marked, ...scenarios.map(({ path }) => path)]);
  for (const [ref, named] of casesByRef)
    for (const each of named)
      for (const file of findHolders(each, ref, origins, files)) watched.add(file);
  const placements = await placeCases(cases, origins, [...watched], files);
  const placementByCase = new Map(placements.map((each) => [each.testCase, each]));
  const listNamed = (ref: string): Placement[] =>
    (casesByRef.get(ref) ?? []).map(
      (each) => placementByCase.get(each) ?? createUnplacedCase(each),
    );
  const index = new EvidenceIndex(placements);

  const runs = await findScenarioRuns(scenarios, files, index);
  const findings: Finding[] = [];
  for (const link of testLinks) {
    const { marker, ref, requirement = ref } = link;
    const scope = await files.getScope(marker);
    const rows = await findRows(link, scope, listNamed(ref), files);
    const evidence = rows.length > 0 ? index.gatherRows(rows) : index.gather(scope);
    runs.push({ file: marker.file, line: marker.at.line, ref, requirement, evidence });
    findings.push(...checkMarker(marker, scope, evidence));
  }

  const runsByRef = groupBy(runs, ({ ref }) => ref);
  for (const ref of casesByRef.keys()) {
    const requirement = getRequirementRef(spec.find(ref), spec) ?? ref;
    const claimed = new Set(
      runsByRef
        .get(ref)
        ?.flatMap(({ evidence }) => listPlacements(evidence).map((each) => each.testCase)),
    );
    for (const placement of listNamed(ref).filter(({ testCase }) => !claimed.has(testCase))) {
      const { testCase, tests } = placement;
      const [file] = findHolders(testCase, ref, origins, files);
      if (!file && testCase.result !== 'failed') {
        findings.push(describeDeletedTest(testCase));
        continue;
      }
      const place =
        tests[0] ?? (file ? { file, line: 1 } : { file: testCase.report, line: testCase.line });
      runs.push({
        file: place.file,
        line: place.line,
        ref,
        requirement,
        evidence: index.gatherRows([placement]),
      });
    }
  }

  const counted = new Set(runs.flatMap(({ evidence }) => listPlacements(evidence)));
  const used = new Set(runs.flatMap((run) => [...listPassingReports(run)]));
  return {
    runs,
    findings: [
      ...findings,
      ...findUnmatchedFailures(placements, counted, marked),
      ...runFailures.filter(({ report }) => used.has(report)).map(describeRunFailure),
    ],
  };
}
