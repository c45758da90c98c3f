// Says which requirements a change touches, and why. Each list has the closest reasons first.
import { formatSeries } from '@starspec/compiler/base';
import type { Spec, Traces } from '@starspec/compiler/core';
import { findAffectedRequirements, findDependents, type Dependent } from '@starspec/compiler/graph';
import { getDeclarationEdges } from '@starspec/compiler/processors';
import type { Change } from '../diff/changes.js';
import { listChangedItems, type Diff } from '../diff/diff.js';
import { isDue } from '../gate.js';
import { getRequirementRef, isMarkable } from '../scan/marker-links.js';
import { listTraceable } from '../scan/traceable.js';
import type { Trace } from '../trace.js';
import type { CodeChange } from './code-changes.js';

export interface Touch {
  ref: string;
  reason: string;
}

/** Returns a ref as the reader may see it. */
export type RefFormatter = (ref: string) => string;

/** The links by which a component or a rule says what its code carries out. */
const CARRIES_OUT = new Set(['action', 'operation', 'event', 'rule']);

export function describeCodeChange({ link, relation, file, line, isRemoval }: CodeChange): string {
  const place = isRemoval ? `${file}, where line ${line} was removed` : `${file}:${line}`;
  const subject = link.marker.test ? 'test' : 'code';
  if (relation === 'inside') return `Its ${subject} changed at ${place}.`;
  // In another file, the name alone does not prove that it is the same thing.
  const verb = link.marker.file === file ? 'uses' : 'seems to use';
  return relation === 'used'
    ? `Its ${subject} ${verb} what changed at ${place}.`
    : `Its ${subject} may be affected by the change near it, at ${place}.`;
}

function describeSpecChange(
  { change, ref, from, fields = [] }: Change,
  own: string,
  formatRef: RefFormatter,
): string {
  const subject = ref === own ? 'It' : `Its criterion ${formatRef(ref)}`;
  if (change === 'changed')
    return `${subject} changed in ${formatSeries(
      fields.map(({ name }) => `"${name}"`),
      'and',
    )}.`;
  return `${subject} was ${change}${from ? ` from ${formatRef(from)}` : ''}.`;
}

/** Lists the requirements and markable items that changed themselves, or of which a criterion did. */
export function listRewritten(
  changes: readonly Change[],
  before: Spec,
  after: Spec,
  formatRef: RefFormatter,
): Touch[] {
  const touches = changes.flatMap((change) => {
    const spec = change.change === 'removed' ? before : after;
    const target = spec.find(change.ref);
    const isItem = target && (isMarkable(target) || change.kind === 'setting');
    const ref = getRequirementRef(target, spec) ?? (isItem ? change.ref : undefined);
    if (!ref) return [];
    return { ref, isOwn: ref === change.ref, reason: describeSpecChange(change, ref, formatRef) };
  });
  return touches
    .sort((a, b) => Number(b.isOwn) - Number(a.isOwn))
    .map(({ ref, reason }) => ({ ref, reason }));
}

/** A new status changes no wording, but makes the gate ask for passing tests. */
export function listNewlyDue(before: Spec, after: Spec): Touch[] {
  const due = new Set(listTraceable(before).flatMap((each) => (isDue(each) ? each.ref : [])));
  return listTraceable(after)
    .filter((each) => isDue(each) && !due.has(each.ref))
    .map(({ ref, document }) => ({ ref, reason: `${document.ref} is now ${document.status}.` }));
}

function listDependents(
  changed: readonly string[],
  dependents: readonly Dependent[],
  candidates: Iterable<string>,
  explain: (via: string, isDirect: boolean) => string,
): Touch[] {
  const byRef = new Map(dependents.map((each) => [each.ref, each]));
  return findAffectedRequirements(changed, dependents, candidates).map(({ ref, depth, via }) => ({
    ref,
    reason: explain(byRef.get(via)?.via ?? via, depth <= 1),
  }));
}

/** Lists the requirements and the marked items that depend on a changed part of the spec. */
export function listSpecDependents(
  { changes, affected }: Diff,
  { traces, links }: Trace,
  formatRef: RefFormatter,
): Touch[] {
  return listDependents(
    listChangedItems(changes),
    affected.dependents,
    new Set([
      ...traces.keys(),
      ...links.flatMap(({ ref, requirement }) => (requirement || !ref.includes('#') ? [] : ref)),
    ]),
    (via, isDirect) =>
      `It depends on ${formatRef(via)}, which ${isDirect ? 'changed' : 'the change reaches'}.`,
  );
}

/**
 * Lists the requirements that use an item whose code changed, or depend on such a requirement. The
 * spec itself says the same as before, so only the links that requirements make are followed.
 */
export function listCodeDependents(
  changes: readonly CodeChange[],
  spec: Spec,
  traces: Traces,
  formatRef: RefFormatter,
): Touch[] {
  const changed = new Set(
    changes.flatMap(({ link }) => (link.marker.test ? [] : (link.requirement ?? link.ref))),
  );
  const edges = spec.edges.flatMap(({ from, to, kind }) => {
    const requirement = getRequirementRef(spec.find(from.ref), spec);
    if (!requirement && CARRIES_OUT.has(kind) && changed.has(from.ref))
      return { from: to.ref, to: from.ref, kind };
    if (kind === 'route') return { from: from.ref, to: to.ref, kind };
    // A link in the prose of one requirement to another is only a cross-reference.
    const isUse = to.anchor !== undefined && !traces.has(to.ref) && kind !== 'requirement';
    return requirement && (isUse || kind === 'depends-on')
      ? { from: requirement, to: to.ref, kind }
      : [];
  });
  const declarations = getDeclarationEdges(spec).filter(({ from }) => from.includes('#'));
  const items = [...changed].filter((ref) => ref.includes('#'));
  return listDependents(
    items,
    findDependents(items, [...edges, ...declarations]),
    traces.keys(),
    (via, isDirect) =>
      `It depends on ${formatRef(via)}, ${isDirect ? 'whose code changed' : 'which the change reaches'}.`,
  );
}
