import { MODULE_NAMES } from '../config/load.js';
import type { AggregateProcessor } from '../core/aggregate-processor.js';
import { crash, locate, type Finding } from '../core/diagnostic.js';
import type { Spec } from '../core/spec.js';

/** Runs a step for each aggregate of the current mode. One that throws does not stop the others. */
export function eachAggregate(
  view: Spec,
  report: (finding: Finding) => void,
  step: (aggregate: AggregateProcessor) => void,
): void {
  for (const aggregate of view.registry.aggregates.values()) {
    if (view.config.mode === 'journal' && !aggregate.journal) continue;
    try {
      step(aggregate);
    } catch (error) {
      // An aggregate belongs to no document, and the config is where a plugin adds one.
      const file = MODULE_NAMES.find((path) => view.source.kind(path) === 'file');
      const problem = crash(`Making the aggregate "${aggregate.id}"`, error);
      report(locate(file ?? view.config.contentDir, problem));
    }
  }
}
