import type { Finding, Spec } from '@starspec/compiler/core';
import { listScopeDeclarations, type MarkerScope } from '../outline/marker-scope.js';
import type { ReportContents } from '../reports/test-case.js';
import { isMarkable, type MarkerLink } from '../scan/marker-links.js';
import type { Marker, Scan } from '../scan/scan.js';
import { findCaseOrigins } from './case-origin.js';
import { EvidenceIndex, listPlacements } from './evidence.js';
import {
  checkMarker,
  describeFailingItem,
  describeRunFailure,
  describeStrayFailure,
  findUnmatchedFailures,
} from './match-findings.js';
import { NamedCases } from './named-cases.js';
import { placeCases, type Placement } from './placement.js';
import { findScenarioRuns } from './scenario-runs.js';
import { TestFiles } from './test-files.js';
import { getRunResult, listPassingReports, type TestRun } from './test-run.js';
import { findPossibleFailures, isRemark } from './unsure-citations.js';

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

/** Ties the cases of the reports to the marked tests, and to the references in their own names. */
export async function matchResults(
  spec: Spec,
  scan: Scan,
  links: readonly MarkerLink[],
  { cases, runFailures }: ReportContents,
): Promise<{ runs: TestRun[]; findings: Finding[] }> {
  const files = new TestFiles(spec.config.root, scan);
  const origins = findCaseOrigins(cases, spec.config.root, scan);
  const named = new NamedCases(cases, spec, origins, files);
  const isItemLink = ({ marker, ref }: MarkerLink): boolean => {
    const target = marker.cited ? undefined : spec.find(ref);
    return target !== undefined && isMarkable(target);
  };
  const testLinks = links.filter(
    (link) => link.marker.test && (link.requirement ?? isItemLink(link)),
  );
  const scopes = new Map<MarkerLink, MarkerScope>();
  for (const link of testLinks) scopes.set(link, await files.getScope(link.marker));
  const marked = new Set(
    [...scopes.values()].flatMap((scope) => listScopeDeclarations(scope).map(({ file }) => file)),
  );
  const unsure = new Map<Marker, MarkerScope>();
  for (const marker of cases.some(({ result }) => result === 'failed') ? scan.markers : [])
    if (marker.test && marker.candidates) unsure.set(marker, await files.getScope(marker));
  const scenarios = links.flatMap(({ requirement = '' }) => {
    const target = spec.find(requirement);
    return target && !target.tag ? target : [];
  });
  const watched = new Set([...marked, ...scenarios.map(({ path }) => path), ...named.listFiles()]);
  for (const { file } of unsure.keys()) watched.add(file);
  const { placements, strays } = await placeCases(cases, origins, [...watched], files);
  const index = new EvidenceIndex(placements);

  const runs = await findScenarioRuns(scenarios, files, index);
  const findings: Finding[] = [];
  const remarks: TestRun[] = [];
  const itemRuns: TestRun[] = [];
  for (const [link, scope] of scopes) {
    const { marker, ref, requirement = ref } = link;
    const rows = await findRows(link, scope, named.listPlaced(ref, index), files);
    const evidence = rows.length > 0 ? index.gatherRows(rows) : index.gather(scope);
    const run = { file: marker.file, line: marker.at.line, ref, requirement, evidence };
    if (!link.requirement) itemRuns.push(run);
    else if (marker.cited && isRemark(scope, evidence, index)) remarks.push(run);
    else {
      runs.push(run);
      findings.push(...checkMarker(marker, scope, evidence));
    }
  }
  // A remark keeps a requirement from passing only while no test is marked with it.
  const tested = new Set(runs.map(({ requirement }) => requirement));
  runs.push(...remarks.filter(({ requirement }) => !tested.has(requirement)));

  const unmarked = named.findUnclaimed(runs, index);
  runs.push(...unmarked.runs);
  for (const { requirement } of unmarked.runs) tested.add(requirement);
  for (const run of findPossibleFailures(unsure, tested, index, spec)) runs.push(run);

  const counted = new Set(
    [...runs, ...itemRuns].flatMap(({ evidence }) => listPlacements(evidence)),
  );
  const used = new Set(runs.flatMap((run) => [...listPassingReports(run)]));
  return {
    runs,
    findings: [
      ...findings,
      ...itemRuns
        .filter((run) => getRunResult(run, () => false) === 'failed')
        .map(describeFailingItem),
      ...unmarked.findings,
      ...strays.filter((each) => !counted.has(index.getPlacement(each))).map(describeStrayFailure),
      ...findUnmatchedFailures(placements, counted, marked),
      ...runFailures.filter(({ report }) => used.has(report)).map(describeRunFailure),
    ],
  };
}
