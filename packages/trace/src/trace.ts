import { compareCodes, groupBy } from '@starspec/compiler/base';
import type {
  CodeLocation,
  Finding,
  MarkedItem,
  RequirementTrace,
  Spec,
  TestLocation,
  Traces,
  TraceState,
} from '@starspec/compiler/core';
import { isTickedOff } from '@starspec/compiler/processors';
import { toTraceFinding } from './common/findings.js';
import { findChangedCode, type MarkedCode } from './drift/code-hashes.js';
import { findChangedLinks, hashWording } from './drift/wording.js';
import { groupCriteriaByRequirement } from './lock/fingerprint.js';
import { LOCK_FILE, readLock, type Lock, type LockEntry } from './lock/lock-file.js';
import { getWorstResult } from './results/test-run.js';
import { linkMarkers, type MarkerLink } from './scan/marker-links.js';
import { scanProject, type Scan } from './scan/scan.js';
import { listSourceFiles } from './scan/source-files.js';
import { listTraceable, type Traceable } from './scan/traceable.js';
import { findUnmatchedIncludes } from './scan/unmatched-includes.js';
import type { TestResult, TestResults } from './test-results.js';

export interface TraceOptions {
  /** Report files, relative to the project root, to read instead of those in the config. */
  reports?: readonly string[] | undefined;
  /** The files to scan, when the caller has listed them already. */
  files?: readonly string[] | undefined;
}

/** Why a requirement is stale. */
export interface Staleness {
  isReworded: boolean;
  /** The refs of the linked items that have changed. */
  changedLinks: string[];
  /** The refs of its numbered criteria that have other words than they had. */
  changedCriteria: string[];
}

export interface Trace extends MarkedCode {
  scan: Scan;
  traces: Traces;
  lock: Lock;
  /** The report files that were read. */
  reports: readonly string[];
  /** The result of each marked test, by the ref of its requirement. */
  results: ReadonlyMap<string, readonly TestResult[]>;
  staleness: ReadonlyMap<string, Staleness>;
  /** The requirements whose accepted code has changed, with the declarations to review. */
  changedCode: ReadonlyMap<string, CodeLocation[]>;
  /** Problems in markers, reports and the lock. */
  findings: Finding[];
}

function getState(code: readonly unknown[], tests: readonly TestLocation[]): TraceState {
  if (tests.length === 0) return code.length > 0 ? 'implemented' : 'untraced';
  const worst = getWorstResult(tests.map(({ result }) => result));
  return worst === 'failed' ? 'failing' : worst === 'passed' ? 'passing' : 'tested';
}

/**
 * Sorts locations and groups them by line, because one line may name several criteria of a
 * requirement.
 */
function groupByLocation<T extends CodeLocation>(places: readonly T[]): [T, ...T[]][] {
  const sorted = places.toSorted((a, b) => compareCodes(a.file, b.file) || a.line - b.line);
  return [...groupBy(sorted, ({ file, line }) => `${line}:${file}`).values()] as [T, ...T[]][];
}

/** Without a report, no test has a result, and no test file has to be parsed. */
async function findTestResults(
  spec: Spec,
  scan: Scan,
  links: readonly MarkerLink[],
  given: readonly string[] | undefined,
): Promise<TestResults> {
  if ((given ?? spec.config.trace.reports)?.length)
    return (await import('./test-results.js')).readTestResults(spec, scan, links, given);
  const results = links.flatMap(({ marker: { file, at, test }, ref, requirement }): TestResult[] =>
    test && requirement ? [{ file, line: at.line, ref, requirement, result: 'missing' }] : [],
  );
  return { results, reports: [], findings: [] };
}

function findStaleness(
  traceable: Traceable,
  entry: LockEntry | undefined,
  spec: Spec,
): Staleness | undefined {
  if (!entry?.wording) return undefined;
  const isReworded = entry.wording !== hashWording(traceable, spec);
  const changed = entry.links ? findChangedLinks(traceable, entry.links, spec) : [];
  if (!isReworded && changed.length === 0) return undefined;
  const changedCriteria = changed.filter((ref) => spec.find(ref)?.tag?.name === 'criterion');
  const changedLinks = changed.filter((ref) => !changedCriteria.includes(ref));
  return { isReworded, changedLinks, changedCriteria };
}

function listLocations(links: readonly MarkerLink[]): CodeLocation[] {
  const places = links.map(({ marker: { file, at } }) => ({ file, line: at.line }));
  return groupByLocation(places).map(([one]) => one);
}

/** Lists what is marked in the code and counts towards no requirement. */
export function listMarkedItems(links: readonly MarkerLink[]): MarkedItem[] {
  const others = links.filter(({ requirement }) => !requirement);
  return [...groupBy(others, ({ ref }) => ref)].map(([ref, own]) => ({
    ref,
    code: listLocations(own.filter(({ marker }) => !marker.test)),
    tests: listLocations(own.filter(({ marker }) => marker.test)),
  }));
}

function createTrace(
  { ref, priority }: Traceable,
  codeLinks: readonly MarkerLink[],
  results: readonly TestResult[],
  spec: Spec,
): RequirementTrace {
  const code = listLocations(codeLinks);
  const tests = groupByLocation(results).map((group) => ({
    file: group[0].file,
    line: group[0].line,
    result: getWorstResult(group.map(({ result }) => result)),
  }));
  const criteria = (spec.memo(groupCriteriaByRequirement).get(ref) ?? []).map((criterion) => {
    const isOwn = (each: { ref: string }): boolean => each.ref === criterion.ref;
    return { ref: criterion.ref, state: getState(codeLinks.filter(isOwn), results.filter(isOwn)) };
  });
  return { ref, priority, state: getState(code, tests), stale: false, code, tests, criteria };
}

function findOrphanEntries(lock: Lock, traces: Traces, spec: Spec): Finding[] {
  return [...lock]
    .filter(([ref]) => !traces.has(ref) && !spec.document(ref.replace(/#.*/, ''))?.broken)
    .map(([ref, { line = 1 }]) =>
      toTraceFinding(LOCK_FILE, {
        code: 'orphan-lock-entry',
        at: { line, column: 1 },
        message: `${ref} is no longer a requirement.`,
        hint: 'If it was renamed, review its code and tests. "starspec accept" drops this line.',
      }),
    );
}

/** Joins the spec's requirements to the markers in the working tree, the reports and the lock. */
export async function traceSpec(spec: Spec, options: TraceOptions = {}): Promise<Trace> {
  const files = options.files ?? listSourceFiles(spec.config) ?? [];
  const scan = await scanProject(spec, files);
  const { links, findings: markerFindings } = linkMarkers(scan.markers, spec);
  const tested = await findTestResults(spec, scan, links, options.reports);
  const { lock, readError } = readLock(spec.config.root);

  const resultsByRef = groupBy(tested.results, ({ requirement }) => requirement);
  const codeByRef = groupBy(
    links.filter(({ marker }) => !marker.test),
    ({ requirement }) => requirement,
  );
  const traces = new Map<string, RequirementTrace>();
  const staleness = new Map<string, Staleness>();
  for (const traceable of listTraceable(spec)) {
    const { ref, item } = traceable;
    const trace = createTrace(
      traceable,
      codeByRef.get(ref) ?? [],
      resultsByRef.get(ref) ?? [],
      spec,
    );
    const isMarked = trace.state !== 'untraced';
    if (!item && !isMarked && !lock.has(ref)) continue;
    const reason = isMarked ? findStaleness(traceable, lock.get(ref), spec) : undefined;
    if (reason) staleness.set(ref, reason);
    const criteria = trace.criteria.map((each) =>
      reason?.changedCriteria.includes(each.ref) ? { ...each, stale: true as const } : each,
    );
    const ticked = item && trace.priority !== 'wont' && isTickedOff(item, spec);
    traces.set(ref, { ...trace, stale: reason !== undefined, criteria, ...(ticked && { ticked }) });
  }

  const marked = { links, texts: scan.texts };
  const changedCode = await findChangedCode([...traces.values()], lock, marked);
  const lockFindings = readError ? [readError] : findOrphanEntries(lock, traces, spec);
  const unmatched = findUnmatchedIncludes(spec.config, files);
  const findings = [unmatched, scan.findings, markerFindings, tested.findings, lockFindings].flat();
  return {
    ...marked,
    scan,
    traces,
    lock,
    reports: tested.reports,
    results: resultsByRef,
    staleness,
    changedCode,
    findings,
  };
}
