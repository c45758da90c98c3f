import { childTags } from '../../core/ast-walker.js';
import { createRelatedLocation } from '../../core/diagnostic.js';
import type { Item } from '../../core/edge.js';
import { groupBy } from '../../core/order.js';
import { getOutline } from '../../core/outline.js';
import { defineRule, type RuleProblem } from '../../core/plugin.js';
import type { Spec } from '../../core/spec.js';
import { getAttributePosition } from '../../core/tag.js';
import { splitElement } from './resolve-element.js';
import { isSurface, type Surface } from './surface.js';

/**
 * A resolved `clickable`. `from` or `to` is undefined when its surface does not exist or is hidden
 * from this audience.
 */
export interface Click {
  item: Item;
  from: Surface | undefined;
  element: string;
  to: Surface | undefined;
  transition: string;
}

export interface Prototype {
  start: Surface | undefined;
  clicks: Click[];
  /** The surfaces that can be reached from the start, nearest first. */
  reachable: Set<Surface>;
}

export function getReferencedSurface(
  item: Item<unknown>,
  attribute: string,
  spec: Spec,
): Surface | undefined {
  const target = spec.follow(item, attribute);
  return isSurface(target) ? target : undefined;
}

export function buildPrototype(interactions: Item, spec: Spec): Prototype {
  const { byKey } = getOutline(interactions.document);
  const items = childTags(interactions.tag, 'clickable').flatMap(({ key }) => byKey.get(key) ?? []);
  const clicks = items.map((item) => ({
    item,
    from: getReferencedSurface(item, 'from', spec),
    element: splitElement(String(item.tag.attributes.from))[1],
    to: getReferencedSurface(item, 'target', spec),
    transition: String(item.tag.attributes.transition),
  }));
  const start = getReferencedSurface(interactions, 'start', spec);
  const exits = groupBy(clicks, ({ from }) => from);
  const reachable = new Set(start && [start]);
  for (const screen of reachable) {
    for (const { to } of exits.get(screen) ?? []) if (to) reachable.add(to);
  }
  return { start, clicks, reachable };
}

function findDuplicateClicks({ clicks }: Prototype): RuleProblem[] {
  const known = clicks.filter(({ from }) => from);
  const groups = groupBy(known, ({ from, element }) => `${from?.ref} ${element}`);
  return [...groups.values()].flatMap(([first, ...others]) =>
    others.map(({ item: { tag, path } }) => ({
      code: 'duplicate-clickable',
      at: getAttributePosition(tag, 'from'),
      message: `"${String(tag.attributes.from)}" is already clickable in this prototype.`,
      hint: 'Remove one of the two, or give this one an element of its own.',
      related: first && [createRelatedLocation(path, first.item.tag.at, 'The first one.')],
    })),
  );
}

function findUnreachableSurfaces({ start, clicks, reachable }: Prototype): RuleProblem[] {
  // A misspelt surface name has already been reported, and may be the missing step.
  if (!start || clicks.some(({ from, to }) => !from || !to)) return [];
  const unreachableClicks = clicks.filter(({ from }) => from && !reachable.has(from));
  // One missing click can cut off a whole chain, so only the head of the chain is reported.
  const heads = unreachableClicks.filter(
    ({ from }) => !unreachableClicks.some(({ to }) => to === from),
  );
  const groups = groupBy(
    heads.length > 0 ? heads : unreachableClicks.slice(0, 1),
    ({ from }) => from,
  );
  return [...groups.values()].flatMap((group) =>
    group.slice(0, 1).map(({ item, from }) => ({
      code: 'unreachable-surface',
      at: getAttributePosition(item.tag, 'from'),
      message: `No click leads from "${start.tag.id}" to "${from?.tag.id}".`,
      hint: `Add a clickable with target="${from?.tag.id}", or change the start.`,
    })),
  );
}

export const prototypeRule = defineRule({
  id: 'unreachable-surface',
  check(spec, report) {
    for (const item of spec.items('interactions')) {
      const prototype = buildPrototype(item, spec);
      for (const problem of [
        ...findDuplicateClicks(prototype),
        ...findUnreachableSurfaces(prototype),
      ]) {
        report(item.document, problem);
      }
    }
  },
});
