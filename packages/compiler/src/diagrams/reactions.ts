import type { Item, Link } from '../core/edge.js';
import { textOfScalar } from '../core/json.js';
import { groupBy } from '../core/order.js';
import type { Spec } from '../core/spec.js';
import { itemOf } from './item-nodes.js';

export interface Reaction {
  policy: Item;
  source: Item;
  reaction: Item;
  /** The one outcome of the source that it is limited to. */
  outcome: string | undefined;
}

/** Every policy whose two ends this audience can see. */
export function allReactions(spec: Spec): Reaction[] {
  return spec.items('policy').flatMap((policy) => {
    const source = itemOf(spec.follow(policy, 'source'), spec);
    const reaction = itemOf(spec.follow(policy, 'reaction'), spec);
    const outcome = textOfScalar(policy.tag.attributes.outcome);
    return source && reaction ? [{ policy, source, reaction, outcome }] : [];
  });
}

function bySource(spec: Spec): Map<Item | undefined, Reaction[]> {
  return groupBy(spec.memo(allReactions), ({ source }) => source);
}

/** The policies that an action or an event sets off. */
export function reactionsTo(link: Link | undefined, spec: Spec): Reaction[] {
  return spec.memo(bySource).get(itemOf(link?.target, spec)) ?? [];
}
