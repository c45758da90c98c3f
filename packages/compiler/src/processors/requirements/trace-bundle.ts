import { defineAggregate } from '../../core/aggregate-processor.js';
import { splitRef } from '../../core/document.js';
import type { RequirementTrace } from '../../core/trace-state.js';

/**
 * The `aggregate/trace` bundle. It has no page, since the traceability page shows the same states.
 */
export const traceBundle = defineAggregate<RequirementTrace>({
  id: 'trace',
  title: 'Trace',
  description: 'The code and tests behind each requirement.',
  collect: (spec) => spec.items('requirement').flatMap(({ ref }) => spec.traces?.get(ref) ?? []),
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
