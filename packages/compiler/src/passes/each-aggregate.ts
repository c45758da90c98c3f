import type { AggregateProcessor } from '../core/aggregate-processor.js';
import { MODULE_NAMES } from '../core/config.js';
import { toFinding, toInternalError, type Finding } from '../core/diagnostic.js';
import { markPure } from '../core/pure.js';
import type { Spec } from '../core/spec.js';

/** Lists the aggregates of the current mode. */
export function listAggregates({ registry, config }: Spec): AggregateProcessor[] {
  return [...registry.aggregates.values()].filter(
    ({ journal }) => journal || config.mode === 'full',
  );
}

/** An error in one aggregate is reported, and does not stop the others. */
export function tryAggregate<T>(
  aggregate: AggregateProcessor,
  view: Spec,
  report: (finding: Finding) => void,
  step: (aggregate: AggregateProcessor) => T,
): T | undefined {
  try {
    return step(aggregate);
  } catch (error) {
    // An aggregate belongs to no document, so the error is reported on the config file, where
    // plugins add aggregates.
    const file = MODULE_NAMES.find((path) => view.source.kind(path) === 'file');
    const problem = toInternalError(`Making the aggregate "${aggregate.id}"`, error);
    report(toFinding(file ?? view.config.contentDir, problem));
    return undefined;
  }
}

export function forEachAggregate(
  view: Spec,
  report: (finding: Finding) => void,
  step: (aggregate: AggregateProcessor) => void,
): void {
  for (const aggregate of listAggregates(view)) tryAggregate(aggregate, view, report, step);
}

/** A plugin's aggregate may depend on more than its queries, so it runs in every compile. */
export function isBuiltIn(aggregate: AggregateProcessor, { config }: Spec): boolean {
  return !config.plugins.some(({ aggregates }) => aggregates?.includes(aggregate));
}

const collect = markPure((view: Spec, aggregate: AggregateProcessor) => aggregate.collect(view));

/** Under watch, an aggregate that no edit has reached is not collected again. */
export function collectEntries(aggregate: AggregateProcessor, view: Spec): unknown[] {
  return isBuiltIn(aggregate, view) ? view.memo(collect, aggregate) : aggregate.collect(view);
}
