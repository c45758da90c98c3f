import { locate, type Finding } from '@starspec/compiler/core/diagnostic.js';
import type { Item } from '@starspec/compiler/core/edge.js';
import { compareCodes, groupBy } from '@starspec/compiler/core/order.js';
import type { Spec } from '@starspec/compiler/core/spec.js';
import type {
  CodeLocation,
  RequirementTrace,
  TestLocation,
  Traces,
  TraceState,
} from '@starspec/compiler/core/trace-state.js';
import { linkMarkers, type Link } from './links.js';
import { fingerprintOf } from './lock/fingerprint.js';
import { LOCK_FILE, readLock, type Lock } from './lock/lock-file.js';
import type { TestCase } from './results/junit.js';
import { matchResults, worstOf } from './results/match.js';
import { scanProject } from './scan/scan.js';

export interface TraceOptions {
  /** Report files from the project root, in place of those that the config names. */
  reports?: readonly string[] | undefined;
  /** The files to scan, when the caller has listed them already. */
  files?: readonly string[] | undefined;
}

export interface Trace {
  traces: Traces;
  links: Link[];
  lock: Lock;
  /** The report files that were read. */
  reports: readonly string[];
  /** Faults in markers, reports and the lock. */
  findings: Finding[];
}

/** The requirements that a marker can name: those with an id, less any duplicate. */
export function requirementsOf(spec: Spec): Item[] {
  return spec.items('requirement').filter((item) => spec.find(item.ref)?.tag === item.tag);
}

function stateOf(code: readonly CodeLocation[], tests: readonly TestLocation[]): TraceState {
  if (tests.length === 0) return code.length > 0 ? 'implemented' : 'untraced';
  const worst = worstOf(tests.map(({ result }) => result));
  return worst === 'failed' ? 'failing' : worst === 'passed' ? 'passing' : 'tested';
}

/** Sorted, in one group for each line: a line may name several criteria of one requirement. */
function byPlace<T extends CodeLocation>(places: readonly T[]): [T, ...T[]][] {
  const sorted = places.toSorted((a, b) => compareCodes(a.file, b.file) || a.line - b.line);
  return [...groupBy(sorted, ({ file, line }) => `${line}:${file}`).values()] as [T, ...T[]][];
}

async function readResults(
  { config }: Spec,
  given: readonly string[] | undefined,
): Promise<{ reports: readonly string[]; cases: TestCase[]; findings: Finding[] }> {
  const patterns = given ? [] : (config.trace.reports ?? []);
  if (!given?.length && patterns.length === 0) return { reports: [], cases: [], findings: [] };
  const { readReports, reportFiles } = await import('./results/reports.js');
  const matches = patterns.map((pattern) => ({
    pattern,
    files: reportFiles(pattern, config.root),
  }));
  const reports = given ?? matches.flatMap(({ files }) => files);
  const read = readReports(reports, config.root);
  for (const { pattern } of matches.filter(({ files }) => files.length === 0)) {
    const message = `No test report matches "${pattern}".`;
    const hint = 'Run the tests first, or mend trace.reports in the config.';
    const at = { line: 1, column: 1 };
    read.findings.push(locate(pattern, { code: 'missing-report', at, message, hint }));
  }
  return { reports, ...read };
}

function orphansOf(lock: Lock, traces: Traces, spec: Spec): Finding[] {
  return [...lock]
    .filter(([ref]) => !traces.has(ref) && !spec.document(ref.replace(/#.*/, ''))?.broken)
    .map(([ref, { line = 1 }]) =>
      locate(LOCK_FILE, {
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
  const { lock, fault } = readLock(config.root);

  const testsByRef = matchResults(linked.links, results.cases, spec);
  const codeByRef = groupBy(
    linked.links.filter(({ marker }) => !marker.test),
    ({ requirement }) => requirement,
  );
  const traces = new Map<string, RequirementTrace>();
  for (const item of requirementsOf(spec)) {
    const { ref } = item;
    const marked = (codeByRef.get(ref) ?? []).map(({ marker }) => marker);
    const code = byPlace(marked.map(({ file, at }) => ({ file, line: at.line }))).map(
      ([one]) => one,
    );
    const tests = byPlace(testsByRef.get(ref) ?? []).map((group) => ({
      ...group[0],
      result: worstOf(group.map(({ result }) => result)),
    }));
    const state = stateOf(code, tests);
    const accepted = state === 'untraced' ? undefined : lock.get(ref)?.wording;
    const stale = accepted !== undefined && accepted !== fingerprintOf(item, spec);
    const priority = String(item.tag.attributes.priority);
    traces.set(ref, { ref, priority, state, stale, code, tests });
  }

  const lockFindings = fault ? [fault] : orphansOf(lock, traces, spec);
  const findings = [scanned.findings, linked.findings, results.findings, lockFindings].flat();
  return { traces, links: linked.links, lock, reports: results.reports, findings };
}
