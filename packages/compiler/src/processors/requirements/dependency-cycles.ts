import type { Item, Target } from '../../core/edge.js';
import { getOutline } from '../../core/outline.js';
import { defineRule, type RuleProblem } from '../../core/plugin.js';
import type { Reference } from '../../core/reference.js';
import { intersectScopes } from '../../core/scope.js';
import type { Spec } from '../../core/spec.js';

/** A longer cycle is shown only in part. */
const MAX_SHOWN = 8;

interface Dependency {
  from: Item;
  to: Item;
  reference: Reference;
  /** What the author named: the requirement `to`, or the whole feature that holds it. */
  named: Target;
}

/** A dependency on a feature is one on each of its requirements. */
function listDependencies(from: Item, spec: Spec): Dependency[] {
  const references = getOutline(from.document).getTagReferences(from.tag.key, 'depends-on');
  return references.flatMap((reference) => {
    const named = spec.targetOf(reference);
    if (!named?.document) return [];
    const requirements = named.tag
      ? [getOutline(named.document).byKey.get(named.tag.key) ?? []].flat()
      : spec.items('requirement', named.document);
    // The other requirements of its own feature are left out, so that the mistake is one cycle.
    const targets = requirements.includes(from) ? [from] : requirements;
    return targets.map((to) => ({ from, to, reference, named }));
  });
}

/** Searches depth first with a stack of its own, because a chain may be thousands long. */
function* findCycles(spec: Spec): Generator<Dependency[]> {
  const visited = new Set<Item>();
  for (const start of spec.items('requirement')) {
    if (!start.tag.attributes['depends-on'] || visited.has(start)) continue;
    visited.add(start);
    const path: Dependency[] = [];
    const depths = new Map([[start, 0]]);
    const pending = [listDependencies(start, spec)];
    while (pending.length > 0) {
      const next = pending.at(-1)?.shift();
      if (!next) {
        pending.pop();
        depths.delete(path.pop()?.to ?? start);
      } else if (depths.has(next.to)) {
        yield [...path.slice(depths.get(next.to)), next];
      } else if (!visited.has(next.to)) {
        visited.add(next.to);
        depths.set(next.to, path.push(next));
        pending.push(listDependencies(next.to, spec));
      }
    }
  }
}

/** Describes the cycle as it runs from its dependency at `place`. */
function describeCycle(own: Dependency, place: number, cycle: readonly Dependency[]): RuleProblem {
  const { from, reference, named } = own;
  const at = reference.textAt ?? reference.at;
  if (cycle.length === 1) {
    return {
      at,
      message: `"${from.tag.id}" depends on ${named.tag ? 'itself' : 'its own feature'}.`,
      hint: `Remove "${reference.text}" from depends-on.`,
    };
  }
  const shown = Array.from({ length: Math.min(cycle.length, MAX_SHOWN) }).flatMap(
    (_, step) => cycle[(place + step) % cycle.length]?.from ?? [],
  );
  const refs = [...shown.map(({ ref }) => ref), ...(cycle.length > MAX_SHOWN ? ['…'] : [])];
  return {
    at,
    message: `"${from.tag.id}" is in a cycle of dependencies.`,
    hint: `Remove one link of ${[...refs, from.ref].join(' → ')}.`,
    hintScope: intersectScopes(shown.map(({ tag }) => tag.scope)),
  };
}

export const dependencyCycles = defineRule({
  id: 'dependency-cycle',
  check(spec, report) {
    const reported = new Set<Reference>();
    for (const cycle of findCycles(spec)) {
      for (const [place, dependency] of cycle.entries()) {
        if (reported.has(dependency.reference)) continue;
        reported.add(dependency.reference);
        report(dependency.from.document, describeCycle(dependency, place, cycle));
      }
    }
  },
});
