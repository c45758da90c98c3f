// Fingerprints what a requirement says, and what the items that it links to say. The lock stores
// these hashes, so the tests pin them.
import { compareCodes, groupBy } from '@starspec/compiler/base';
import type { Document, Edge, Spec } from '@starspec/compiler/core';
import { collectDiffUnits } from '../diff/document-units.js';
import type { DiffUnit } from '../diff/unit.js';
import {
  computeFingerprint,
  extractWording,
  groupCriteriaByRequirement,
  hashText,
} from '../lock/fingerprint.js';
import { getRequirementRef } from '../scan/marker-links.js';
import type { Traceable } from '../scan/traceable.js';

/** Who may read an item, and where its prose links to, say nothing about behaviour. */
const IGNORED_FACTS = new Set(['scope', 'link', 'tags']);

function indexUnits(spec: Spec, document: Document): Map<string, DiffUnit> {
  return new Map(collectDiffUnits(document, spec).map((unit) => [unit.ref, unit]));
}

function groupLinksByRequirement(spec: Spec): Map<string | undefined, Edge[]> {
  const fromItems = spec.edges.filter(({ from, to }) => from.anchor && to.anchor);
  return groupBy(fromItems, ({ from }) => getRequirementRef(spec.find(from.ref), spec));
}

/** Hashes an item together with its parts, and the schemas that it uses. */
function hashItem(item: DiffUnit, units: ReadonlyMap<string, DiffUnit>): string {
  const reached = new Set([item]);
  for (const { ref, uses = [] } of reached) {
    for (const unit of units.values())
      if (unit.holder === ref || uses.includes(unit.ref)) reached.add(unit);
  }
  const texts = [...reached].map(({ ref, kind, wording, facts }) => {
    const kept = [...facts].filter(([name]) => !IGNORED_FACTS.has(name));
    // The item's own name is left out, so that renaming it changes nothing.
    const name = ref.startsWith(item.ref) ? ref.slice(item.ref.length) : ref.replace(/.*#/, '');
    return JSON.stringify([name, kind, wording, kept.sort(([a], [b]) => compareCodes(a, b))]);
  });
  return hashText(texts.sort(compareCodes).join('\n'));
}

/**
 * Hashes each setting, term and API item that a requirement or one of its criteria links to. It also
 * hashes each criterion that is named by its position, since code cites that number.
 */
export function hashLinkedItems({ ref }: Traceable, spec: Spec): Map<string, string> {
  const hashes = new Map<string, string>();
  for (const { to } of spec.memo(groupLinksByRequirement).get(ref) ?? []) {
    const units =
      to.document && to.tag?.name !== 'requirement'
        ? spec.memo(indexUnits, to.document)
        : undefined;
    const unit = units?.get(to.ref);
    // Only the parts of an API have a role.
    if (units && unit && (unit.role || unit.kind === 'setting' || unit.kind === 'term'))
      hashes.set(to.ref, hashItem(unit, units));
  }
  for (const { ref: own, anchor, tag } of spec.memo(groupCriteriaByRequirement).get(ref) ?? []) {
    if (!anchor?.includes('/')) hashes.set(own, hashText(extractWording(tag.children)));
  }
  return hashes;
}

/** Lists the linked items whose hashes differ from the `accepted` ones. */
export function findChangedLinks(
  traceable: Traceable,
  accepted: ReadonlyMap<string, string>,
  spec: Spec,
): string[] {
  const current = hashLinkedItems(traceable, spec);
  // A link that is new while an accepted one is gone has replaced it. That is no change if the item
  // was only renamed.
  const gone = [...accepted].filter(([ref]) => !current.has(ref)).map(([, hash]) => hash);
  const isChanged = ([ref, hash]: [string, string]): boolean =>
    accepted.has(ref) ? accepted.get(ref) !== hash : gone.length > 0 && !gone.includes(hash);
  return [...current].filter(isChanged).map(([ref]) => ref);
}

export function hashWording({ ref, document, item }: Traceable, spec: Spec): string {
  if (item) return computeFingerprint(item, spec);
  return hashText(spec.memo(indexUnits, document).get(ref)?.wording ?? '');
}
