import { compareCodes, groupBy } from '@starspec/compiler/base';
import type {
  CodeLocation,
  Finding,
  Item,
  RequirementTrace,
  Spec,
  TestLocation,
  Traces,
  TraceState,
} from '@starspec/compiler/core';
import { toTraceFinding } from './common/findings.js';
import { computeFingerprint } from './lock/fingerprint.js';
import { LOCK_FILE, readLock, type Lock } from './lock/lock-file.js';
import type { TestCase } from './results/junit.js';
import { getWorstResult, matchResults } from './results/match.js';
import { linkMarkers, type MarkerLink } from './scan/marker-links.js';
import { scanProject } from './scan/scan.js';

export interface TraceOptions {
  /** Report files, relative to the project root, to read instead of those in the config. */
  reports?: readonly string[] | undefined;
  /** The files to scan, when the caller has listed them already. */
  files?: readonly string[] | undefined;
}

export interface Trace {
  traces: Traces;
  links: MarkerLink[];
  lock: Lock;
  /** The report files that were read. */
  reports: readonly string[];
  /** Problems in markers, reports and the lock. */
  findings: Finding[];
}

/** Lists the requirements that a marker can name: those that have an id and are not duplicates. */
export function listTraceableRequirements(spec: Spec): Item[] {
  return spec.items('requirement').filter((item) => spec.find(item.ref)?.tag === item.tag);
}

function getState(code: readonly CodeLocation[], tests: readonly TestLocation[]): TraceState {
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

async function readResults(
  { config }: Spec,
  given: readonly string[] | undefined,
): Promise<{ reports: readonly string[]; cases: TestCase[]; findings: Finding[] }> {
  const patterns = given ? [] : (config.trace.reports ?? []);
  if (!given?.length && patterns.length === 0) return { reports: [], cases: [], findings: [] };
  const { readReports, findReportFiles } = await import('./results/reports.js');
  const matches = patterns.map((pattern) => ({
    pattern,
    files: findReportFiles(pattern, config.root),
  }));
  const reports = given ?? matches.flatMap(({ files }) => files);
  const read = readReports(reports, config.root);
  for (const { pattern } of matches.filter(({ files }) => files.length === 0)) {
    const message = `No test report matches "${pattern}".`;
    const hint = 'Run the tests first, or fix trace.reports in the config.';
    const at = { line: 1, column: 1 };
    read.findings.push(toTraceFinding(pattern, { code: 'missing-report', at, message, hint }));
  }
  return { reports, ...read };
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
  const { config } = spec;
  const scanned = await scanProject(spec, options.files);
  const linked = linkMarkers(scanned.markers, spec);
  const results = await readResults(spec, options.reports);
  const { lock, readError } = readLock(config.root);

  const testsByRef = matchResults(linked.links, results.cases, spec);
  const codeByRef = groupBy(
    linked.links.filter(({ marker }) => !marker.test),
    ({ requirement }) => requirement,
  );
  const traces = new Map<string, RequirementTrace>();
  for (const item of listTraceableRequirements(spec)) {
    const { ref } = item;
    const marked = (codeByRef.get(ref) ?? []).map(({ marker }) => marker);
    const code = groupByLocation(marked.map(({ file, at }) => ({ file, line: at.line }))).map(
      ([one]) => one,
    );
    const tests = groupByLocation(testsByRef.get(ref) ?? []).map((group) => ({
      ...group[0],
      result: getWorstResult(group.map(({ result }) => result)),
    }));
    const state = getState(code, tests);
    const accepted = state === 'untraced' ? undefined : lock.get(ref)?.wording;
    const stale = accepted !== undefined && accepted !== computeFingerprint(item, spec);
    const priority = String(item.tag.attributes.priority);
    traces.set(ref, { ref, priority, state, stale, code, tests });
  }

  const lockFindings = readError ? [readError] : findOrphanEntries(lock, traces, spec);
  const findings = [scanned.findings, linked.findings, results.findings, lockFindings].flat();
  return { traces, links: linked.links, lock, reports: results.reports, findings };
}
