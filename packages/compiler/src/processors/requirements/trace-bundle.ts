import { defineAggregate } from '../../core/aggregate-processor.js';
import { splitRef } from '../../core/document.js';
import type { JsonObject } from '../../core/json.js';
import type { Spec } from '../../core/spec.js';
import type { RequirementTrace } from '../../core/trace-state.js';
import { normaliseRows } from '../../render/bundle-builder.js';
import { findCriteria, requirement } from './requirement.js';
import { toTraceProblemRow } from './trace-problem-rows.js';

const NOT_SEARCHED =
  'The code was not searched for markers, so no state is known. A large project is searched only if it has a lock or sets a "trace" option, such as trace.include.';

/** A project without markers shows no states on its pages, but agents are told what is untraced. */
function collectTraces(spec: Spec): RequirementTrace[] {
  const { traces } = spec;
  // A requirement without an id has the ref of what holds it, and no state of its own.
  const items = spec.items(requirement).filter(({ tag }) => tag.anchor);
  // The traces also hold scenarios, and those of items that this audience may not see.
  if (traces) return [...traces.values()].filter(({ ref }) => spec.find(ref));
  if (!spec.traceProblems) return [];
  return items.map((item) => {
    const [state, { priority }] = ['untraced' as const, item.tag.attributes];
    const criteria = findCriteria(item, spec).map(({ ref }) => ({ ref, state }));
    return { ref: item.ref, priority, state, stale: false, code: [], tests: [], criteria };
  });
}

function describeScan(spec: Spec): JsonObject {
  const { traces, traceProblems } = spec;
  if (!traces && !traceProblems)
    return spec.items(requirement).length > 0 ? { note: NOT_SEARCHED } : {};
  const rows = (traceProblems ?? []).map((problem) => toTraceProblemRow(problem, spec));
  return rows.length > 0 ? { problems: normaliseRows(rows) } : {};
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
    traces.map(({ ref, priority, state, stale, code, tests }) => ({
      sourceId: splitRef(ref)[0],
      id: splitRef(ref)[1],
      priority,
      state,
      stale,
      // The locations are separated by commas, since a path may contain spaces.
      code: code.map(({ file, line }) => `${file}:${line}`).join(', '),
      tests: tests.map(({ file, line, result }) => `${file}:${line} ${result}`).join(', '),
    })),
});
