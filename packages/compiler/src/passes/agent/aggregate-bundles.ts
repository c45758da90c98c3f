import { uniform } from '../../core/bundle-builder.js';
import type { Finding } from '../../core/diagnostic.js';
import type { JsonObject } from '../../core/json.js';
import type { Spec } from '../../core/spec.js';
import { eachAggregate } from '../each-aggregate.js';

/** By ref. A bundle without items is kept, since an agent takes a failed fetch as a reason to stop. */
export function aggregateBundles(
  view: Spec,
  report: (finding: Finding) => void,
): Map<string, JsonObject> {
  const bundles = new Map<string, JsonObject>();
  eachAggregate(view, report, (aggregate) => {
    if (!aggregate.bundle) return;
    const items = uniform(aggregate.bundle(aggregate.collect(view), view));
    for (const id of aggregate.bundleIds ?? [aggregate.id]) {
      bundles.set(`aggregate/${id}`, { type: 'aggregate', id, items });
    }
  });
  return bundles;
}
