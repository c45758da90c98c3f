import type { Finding } from '../../core/diagnostic.js';
import type { JsonObject } from '../../core/json.js';
import type { Spec } from '../../core/spec.js';
import { normaliseRows } from '../../render/bundle-builder.js';
import { forEachAggregate } from '../each-aggregate.js';

/**
 * Returns the bundles keyed by ref. An empty bundle is kept, because an agent takes a failed fetch
 * as a reason to stop.
 */
export function buildAggregateBundles(
  view: Spec,
  report: (finding: Finding) => void,
): Map<string, JsonObject> {
  const bundles = new Map<string, JsonObject>();
  forEachAggregate(view, report, (aggregate) => {
    if (!aggregate.bundle) return;
    const items = normaliseRows(aggregate.bundle(aggregate.collect(view), view));
    for (const id of aggregate.bundleIds ?? [aggregate.id]) {
      bundles.set(`aggregate/${id}`, { type: 'aggregate', id, items });
    }
  });
  return bundles;
}
