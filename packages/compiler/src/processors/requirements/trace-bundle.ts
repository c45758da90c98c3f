import { defineAggregate } from '../../core/aggregate-processor.js';
import { joinRef, splitRef } from '../../core/document.js';
import type { JsonObject } from '../../core/json.js';
import type { Spec } from '../../core/spec.js';
import {
  formatCriterionState,
  type CodeLocation,
  type RequirementTrace,
} from '../../core/trace-state.js';
import { normaliseRows } from '../../render/bundle-builder.js';
import { requirement } from './requirement.js';
import { toTraceProblemRow } from './trace-problem-rows.js';

export const NOT_SEARCHED =
  'The code was not searched for markers, so no state is known. A large project is searched only if it has a lock or sets a "trace" option, such as trace.include.';

function listScenarioRefs(spec: Spec): string[] {
  return spec
    .ofType('feature')
    .flatMap(({ ref, anchors }) =>
      anchors.flatMap(({ kind, anchor }) => (kind === 'scenario' ? joinRef(ref, anchor) : [])),
    );
}

/** A trace is of the whole spec, so it also names criteria that this audience may not see. */
function hideCriteria(trace: RequirementTrace, spec: Spec): RequirementTrace {
  return { ...trace, criteria: trace.criteria.filter(({ ref }) => spec.find(ref)) };
}

/** While no criterion is marked, the list would say nothing. */
function formatCriteria(ref: string, criteria: RequirementTrace['criteria']): string {
  if (criteria.every(({ state }) => state === 'untraced')) return '';
  return criteria.map((each) => formatCriterionState(each, ref)).join(', ');
}

/** A project without markers shows no states on its pages, but agents are told what is untraced. */
export function collectTraces(spec: Spec): RequirementTrace[] {
  const { traces } = spec;
  // A requirement without an id has the ref of what holds it, and no state of its own.
  const items = spec.items(requirement).filter(({ tag }) => tag.anchor);
  if (traces) {
    const refs = [...items.map(({ ref }) => ref), ...listScenarioRefs(spec)];
    return refs.flatMap((ref) => traces.get(ref) ?? []).map((trace) => hideCriteria(trace, spec));
  }
  if (!spec.traceProblems) return [];
  return items.map(({ ref, tag }) => {
    const { priority } = tag.attributes;
    return { ref, priority, state: 'untraced', stale: false, code: [], tests: [], criteria: [] };
  });
}

/** The locations are separated by commas, since a path may contain spaces. */
function formatLocations(locations: readonly CodeLocation[]): string {
  return locations.map(({ file, line }) => `${file}:${line}`).join(', ');
}

function describeScan(spec: Spec): JsonObject {
  const { traces, traceProblems } = spec;
  if (!traces && !traceProblems)
    return spec.items(requirement).length > 0 ? { note: NOT_SEARCHED } : {};
  const rows = (traceProblems ?? []).map((problem) => toTraceProblemRow(problem, spec));
  const marked = spec.markedItems.map(({ ref, code, tests }) => ({
    ref,
    code: formatLocations(code),
    tests: formatLocations(tests),
  }));
  return {
    ...(rows.length > 0 && { problems: normaliseRows(rows) }),
    ...(marked.length > 0 && { marked: normaliseRows(marked) }),
  };
}

/**
 * The `aggregate/trace` bundle. It has no page, since the traceability page shows the same states.
 */
export const traceBundle = defineAggregate<RequirementTrace>({
  id: 'trace',
  title: 'Trace',
  description: 'The code and tests behind each requirement.',
  collect: collectTraces,
  bundleFields: describeScan,
  bundle: (traces) =>
    traces.map(({ ref, priority, state, stale, ticked, code, tests, criteria }) => ({
      sourceId: splitRef(ref)[0],
      id: splitRef(ref)[1],
      priority,
      state,
      stale,
      ticked,
      code: formatLocations(code),
      tests: tests.map(({ file, line, result }) => `${file}:${line} ${result}`).join(', '),
      criteria: formatCriteria(ref, criteria),
    })),
});
