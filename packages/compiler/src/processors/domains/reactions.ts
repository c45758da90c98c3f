import type { DisplayLink, Item } from '../../core/edge.js';
import { scalarToText } from '../../core/json.js';
import type { Spec } from '../../core/spec.js';
import { resolveTargetItem } from './item-nodes.js';
import { findItemUses } from './membership.js';

export interface Reaction {
  policy: Item;
  source: Item;
  reaction: Item;
  /** If set, the policy reacts only to this outcome of its source. */
  outcome: string | undefined;
}

/**
 * Returns an empty list unless the current audience can see both the policy's source and its
 * reaction.
 */
export function resolveReaction(policy: Item, spec: Spec): Reaction[] {
  const source = resolveTargetItem(spec.follow(policy, 'source'), spec);
  const reaction = resolveTargetItem(spec.follow(policy, 'reaction'), spec);
  const outcome = scalarToText(policy.tag.attributes.outcome);
  return source && reaction ? [{ policy, source, reaction, outcome }] : [];
}

/** Finds the policies that an action or an event triggers. */
export function findReactions(link: DisplayLink | undefined, spec: Spec): Reaction[] {
  const item = resolveTargetItem(link?.target, spec);
  return (item ? findItemUses(item, spec) : [])
    .filter(({ from, kind }) => kind === 'source' && from.tag?.name === 'policy')
    .flatMap(({ from }) => resolveTargetItem(from, spec) ?? [])
    .flatMap((policy) => resolveReaction(policy, spec));
}
