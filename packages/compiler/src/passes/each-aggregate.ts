import type { AggregateProcessor } from '../core/aggregate-processor.js';
import { MODULE_NAMES } from '../core/config.js';
import { toFinding, toInternalError, type Finding } from '../core/diagnostic.js';
import type { Spec } from '../core/spec.js';

/**
 * Runs `step` for each aggregate of the current mode. An error in one aggregate is reported, and
 * does not stop the others.
 */
export function forEachAggregate(
  view: Spec,
  report: (finding: Finding) => void,
  step: (aggregate: AggregateProcessor) => void,
): void {
  for (const aggregate of view.registry.aggregates.values()) {
    if (view.config.mode === 'journal' && !aggregate.journal) continue;
    try {
      step(aggregate);
    } catch (error) {
      // An aggregate belongs to no document, so the error is reported on the config file, where
      // plugins add aggregates.
      const file = MODULE_NAMES.find((path) => view.source.kind(path) === 'file');
      const problem = toInternalError(`Making the aggregate "${aggregate.id}"`, error);
      report(toFinding(file ?? view.config.contentDir, problem));
    }
  }
}
