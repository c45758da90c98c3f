import { groupBy } from '@starspec/compiler/core/order.js';
import type { Unit } from './unit.js';

/** Each pair of a group is compared, so a larger group is reported as removed and added. */
const MOST_COMPARISONS = 2500;
const ALIKE = 0.7;

/** `side` gives a unit's holder in the names of the newer revision. Undefined pairs with nothing. */
type Key = (unit: Unit, side: { holder: string | undefined; parts: string }) => string | undefined;

/** The last part of an item's ref. */
export function localName({ ref, holder }: Unit): string {
  return holder ? ref.slice(holder.length + 1) : ref;
}

const byName: Key = (unit, { holder }) => `${holder ?? ''} ${localName(unit)}`;
const byContent: Key = ({ wording }, { parts }) =>
  wording || parts ? `${wording}\n${parts}` : undefined;

const DOCUMENT_KEYS: Key[] = [
  byName,
  ({ file }) => file,
  byContent,
  ({ facts }) => facts.get('title'),
];
const ITEM_KEYS: Key[] = [
  byName,
  // A contract's operation is the same while it keeps its route or its id.
  ({ facts }, { holder }) => facts.get('route')?.concat(holder ?? ''),
  ({ facts }, { holder }) => facts.get('operationId')?.concat(holder ?? ''),
  (unit, side) => byContent(unit, side)?.concat('\n', side.holder ?? ''),
  // Moved to another document. The same words under two different actions are a coincidence.
  (unit, side) => (unit.holder?.includes('#') ? undefined : byContent(unit, side)),
  (unit) => (unit.role === 'endpoint' && !unit.facts.has('route') ? localName(unit) : undefined),
];

/** The share of their words that two texts have in common. */
function likeness(a: string, b: string): number {
  const [left, right] = [new Set(a.toLowerCase().split(' ')), new Set(b.toLowerCase().split(' '))];
  if (Math.min(left.size, right.size) < 4) return 0;
  return (2 * [...left].filter((word) => right.has(word)).length) / (left.size + right.size);
}

function depthOf({ ref, holder }: Unit): number {
  return holder ? ref.slice(ref.indexOf('#')).split('/').length : 0;
}

function partNames(units: readonly Unit[]): (unit: Unit) => string {
  const parts = groupBy(units, ({ holder }) => holder);
  return ({ ref }) => (parts.get(ref) ?? []).map(localName).sort().join(' ');
}

/** Finds each older unit's newer self, under the same name or another. Holders go first. */
export function pairUnits(before: readonly Unit[], after: readonly Unit[]): Map<Unit, Unit> {
  const pairs = new Map<Unit, Unit>();
  const taken = new Set<Unit>();
  const renamed = new Map<string | undefined, string>();
  const pair = (older: Unit, newer: Unit): void => {
    pairs.set(older, newer);
    taken.add(newer);
    renamed.set(older.ref, newer.ref);
  };
  const [olderParts, newerParts] = [partNames(before), partNames(after)];
  const [olderLevels, newerLevels] = [groupBy(before, depthOf), groupBy(after, depthOf)];

  for (const depth of [...olderLevels.keys()].sort((a, b) => a - b)) {
    const groupsBy = (key: Key): [Unit[], Unit[]][] => {
      const newer = groupBy(
        (newerLevels.get(depth) ?? []).filter((unit) => !taken.has(unit)),
        (unit) =>
          key(unit, { holder: unit.holder, parts: newerParts(unit) })?.concat('\n', unit.kind),
      );
      const older = groupBy(
        (olderLevels.get(depth) ?? []).filter((unit) => !pairs.has(unit)),
        (unit) => {
          const holder = renamed.get(unit.holder) ?? unit.holder;
          return key(unit, { holder, parts: olderParts(unit) })?.concat('\n', unit.kind);
        },
      );
      older.delete(undefined);
      return [...older].map(([text, units]) => [units, newer.get(text) ?? []]);
    };

    for (const key of depth === 0 ? DOCUMENT_KEYS : ITEM_KEYS) {
      for (const [[older, olderTwin], [newer, newerTwin]] of groupsBy(key)) {
        if (older && newer && !olderTwin && !newerTwin) pair(older, newer);
      }
    }
    for (const [olders, newers] of groupsBy((_, { holder }) => holder ?? '')) {
      if (olders.length * newers.length > MOST_COMPARISONS) continue;
      const candidates = olders
        .flatMap((older) =>
          newers.map((newer) => ({ older, newer, score: likeness(older.wording, newer.wording) })),
        )
        .filter(({ score }) => score >= ALIKE)
        .sort((a, b) => b.score - a.score);
      for (const { older, newer } of candidates) {
        if (!pairs.has(older) && !taken.has(newer)) pair(older, newer);
      }
    }
  }
  return pairs;
}
