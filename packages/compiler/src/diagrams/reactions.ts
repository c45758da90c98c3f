import { usesOf } from '../core/domains.js';
import type { Item, Link } from '../core/edge.js';
import { textOfScalar } from '../core/json.js';
import type { Spec } from '../core/spec.js';
import { itemOf } from './item-nodes.js';

export interface Reaction {
  policy: Item;
  source: Item;
  reaction: Item;
  /** The one outcome of the source that it is limited to. */
  outcome: string | undefined;
}

/** Nothing, unless this audience can see both ends of the policy. */
export function reactionOf(policy: Item, spec: Spec): Reaction[] {
  const source = itemOf(spec.follow(policy, 'source'), spec);
  const reaction = itemOf(spec.follow(policy, 'reaction'), spec);
  const outcome = textOfScalar(policy.tag.attributes.outcome);
  return source && reaction ? [{ policy, source, reaction, outcome }] : [];
}

/** The policies that an action or an event sets off. */
export function reactionsTo(link: Link | undefined, spec: Spec): Reaction[] {
  const item = itemOf(link?.target, spec);
  return (item ? usesOf(item, spec) : [])
    .filter(({ from, kind }) => kind === 'source' && from.tag?.name === 'policy')
    .flatMap(({ from }) => itemOf(from, spec) ?? [])
    .flatMap((policy) => reactionOf(policy, spec));
}
