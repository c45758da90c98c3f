import { isDeepStrictEqual } from 'node:util';
import type { AggregateProcessor } from '../../core/aggregate-processor.js';
import type { JsonObject } from '../../core/json.js';
import { isSameList } from '../../core/order.js';
import { markPure } from '../../core/pure.js';
import type { Registry } from '../../core/registry.js';
import type { Spec } from '../../core/spec.js';
import { normaliseRows, type Row } from '../../render/bundle-builder.js';
import { collectEntries, isBuiltIn } from '../each-aggregate.js';

const buildRows = markPure(
  (view: Spec, aggregate: AggregateProcessor): Row[] =>
    aggregate.bundle?.(collectEntries(aggregate, view), view) ?? [],
);

interface BuiltAggregate {
  rows: Row[];
  fields: JsonObject | undefined;
  bundles: Map<string, JsonObject>;
}

const lastBuilt = new WeakMap<Registry, Map<string, BuiltAggregate>>();

export function getAggregateRefs({ id, bundle, bundleIds = [id] }: AggregateProcessor): string[] {
  return bundle ? bundleIds.map((each) => `aggregate/${each}`) : [];
}

/**
 * Returns an aggregate's bundles keyed by ref. While its content stays the same, so do the objects.
 * An empty bundle is kept, because an agent takes a failed fetch as a reason to stop.
 */
export function buildAggregateBundles(
  aggregate: AggregateProcessor,
  view: Spec,
): Map<string, JsonObject> {
  const isKept = isBuiltIn(aggregate, view);
  const rows = isKept ? view.memo(buildRows, aggregate) : buildRows(view, aggregate);
  const fields = aggregate.bundleFields?.(view);
  let built = lastBuilt.get(view.registry);
  if (!built) lastBuilt.set(view.registry, (built = new Map()));
  let last = isKept ? built.get(aggregate.id) : undefined;
  if (
    !last ||
    !isSameList(last.rows, rows, isDeepStrictEqual) ||
    !isDeepStrictEqual(last.fields, fields)
  ) {
    const items = normaliseRows(rows);
    const toEntry = (ref: string): [string, JsonObject] => [
      ref,
      { type: 'aggregate', id: ref.slice(ref.indexOf('/') + 1), ...fields, items },
    ];
    last = { rows, fields, bundles: new Map(getAggregateRefs(aggregate).map(toEntry)) };
  }
  built.set(aggregate.id, { rows, fields, bundles: last.bundles });
  return last.bundles;
}
