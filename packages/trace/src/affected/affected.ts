// Works out what a change to the code and the spec touches, and which tests show that it is sound.
import { uniqueBy } from '@starspec/compiler/base';
import { finaliseFindings, type Spec, type TraceState } from '@starspec/compiler/core';
import { listChangedItems } from '../diff/diff.js';
import { resolveCommitRange, resolveHead } from '../git/git.js';
import { traceSpec, type Trace } from '../trace.js';
import { findCodeChanges, type CodeChange } from './code-changes.js';
import { describeGaps } from './notes.js';
import {
  describeCodeChange,
  listCodeDependents,
  listNewlyDue,
  listRewritten,
  listSpecDependents,
  type RefFormatter,
  type Touch,
} from './reasons.js';
import { openSides, type Sides } from './sides.js';
import { listTestsToRun, type TestToRun } from './tests-to-run.js';

export interface AffectedOptions {
  /** A revision or a range, as `diff` takes them. By default it is HEAD. */
  from?: string | undefined;
  to?: string | undefined;
  reports?: readonly string[] | undefined;
  /** Returns the requirements that an item is about, also where they only mention it. */
  findRequirements?: ((item: string) => string[]) | undefined;
  /** Returns the part of a spec that the reader may see. */
  getView?: ((spec: Spec) => Spec) | undefined;
}

export interface Affected {
  /** The commits that were compared. `to` is null for the working tree. */
  from: string;
  to: string | null;
  requirements: (Touch & { state: TraceState; stale?: true })[];
  /** What is touched and has no state, such as a rule or an operation whose code changed. */
  items: Touch[];
  tests: TestToRun[];
  /** The changed source files that no marker claims. */
  unmarked: string[];
  /** The changed files that are neither part of the spec nor searched for markers. */
  unsearched: string[];
  /** Warnings about what the lists may lack. */
  notes: string[];
  /** False if a part of the spec could not be read or compared. */
  complete: boolean;
}

function toTouches(changes: readonly CodeChange[]): Touch[] {
  return changes.map((change) => ({
    ref: change.link.requirement ?? change.link.ref,
    reason: describeCodeChange(change),
  }));
}

/** Both sides are read with one config, so only the lock shows that a variable changed a wording. */
function listStaleByConfig(configs: readonly string[], { staleness }: Trace): Touch[] {
  const reason = `It is stale, and ${configs[0]} changed.`;
  return configs.length > 0 ? [...staleness.keys()].map((ref) => ({ ref, reason })) : [];
}

function countErrors(findings: readonly { severity: string }[]): number {
  return findings.filter(({ severity }) => severity === 'error').length;
}

/** Gives each touched item its closest reason, and lists the closest first. */
function listTouches(
  { older, newer, files, diff }: Sides,
  changes: readonly CodeChange[],
  trace: Trace,
  formatRef: RefFormatter,
): Touch[] {
  const touches = [
    listRewritten(diff.changes, older.spec, newer.spec, formatRef),
    toTouches(changes.filter(({ relation }) => relation !== 'nearby')),
    listSpecDependents(diff, trace, formatRef),
    listNewlyDue(older.spec, newer.spec),
    listStaleByConfig(files.configs, trace),
    toTouches(changes),
    listCodeDependents(changes, newer.spec, trace.traces, formatRef),
  ];
  return uniqueBy(touches.flat(), ({ ref }) => ref);
}

/** `spec` is that of the working tree, from which the states and the tests always come. */
export async function findAffected(spec: Spec, options: AffectedOptions = {}): Promise<Affected> {
  const { root, rules } = spec.config;
  const { from: revision = 'HEAD', getView = (whole: Spec): Spec => whole } = options;
  const { from, to } =
    revision === 'HEAD' && options.to === undefined
      ? { from: resolveHead(root), to: undefined }
      : resolveCommitRange(root, revision, options.to);
  const sides = await openSides(spec, from, to);
  const { older, newer, files, diff, submodules } = sides;
  const { changes, unmarked, isCutShort } = await findCodeChanges(sides, spec);
  const trace = await traceSpec(spec, { reports: options.reports });

  const [view, olderView] = [getView(spec), getView(older.spec)];
  const isVisible = (ref: string): boolean => !!(spec.find(ref) ? view : olderView).find(ref);
  const formatRef: RefFormatter = (ref) => (isVisible(ref) ? ref : 'a hidden item');
  const linked = listTouches(sides, changes, trace, formatRef);
  const mentioning = linked
    .filter(({ ref }) => !trace.traces.has(ref) && spec.find(ref))
    .flatMap(({ ref: item }) =>
      (options.findRequirements?.(item) ?? []).map((ref) => ({
        ref,
        reason: `It seems to be about ${formatRef(item)}, which the change touches.`,
      })),
    );
  const touches = uniqueBy([...linked, ...mentioning], ({ ref }) => ref);
  const current = touches.filter(({ ref }) => spec.find(ref));
  const shown = current.filter(({ ref }) => isVisible(ref));
  const tested = [...shown.map(({ ref }) => ref), ...listChangedItems(diff.changes)];
  const gaps = {
    specErrors: countErrors(spec.findings),
    unreadable: diff.unreadable.length,
    traceErrors: countErrors(finaliseFindings(trace.findings, rules)),
    hidden: current.length - shown.length,
    removed: touches.map(({ ref }) => ref).filter((ref) => !spec.find(ref) && isVisible(ref)),
    configs: files.configs,
    isCutShort,
  };
  return {
    from,
    to: to ?? null,
    requirements: shown.flatMap(({ ref, reason }) => {
      const own = trace.traces.get(ref);
      return own ? { ref, state: own.state, ...(own.stale && { stale: true }), reason } : [];
    }),
    items: shown.filter(({ ref }) => !trace.traces.has(ref)),
    tests: await listTestsToRun(new Set(tested.filter(isVisible)), spec, trace),
    unmarked,
    unsearched: files.others.filter(
      (path) => !older.spec.documentAt(path) && !newer.spec.documentAt(path),
    ),
    notes: [...describeGaps(gaps), ...submodules.notes],
    complete: gaps.specErrors + gaps.unreadable + submodules.changed.length === 0,
  };
}
