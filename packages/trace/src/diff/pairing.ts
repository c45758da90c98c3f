import { groupBy } from '@starspec/compiler/base';
import type { DiffUnit } from './unit.js';

/**
 * Every pair in a group is compared, so a group with more pairs than this is reported as removed
 * and added.
 */
const MAX_COMPARISONS = 2500;
const MIN_SIMILARITY = 0.7;

/**
 * Computes a key that matching units share. `side.holder` is the ref of the unit's parent in the
 * newer revision. A unit whose key is undefined is not paired.
 */
type PairingKey = (
  unit: DiffUnit,
  side: { holder: string | undefined; parts: string },
) => string | undefined;

/** Returns the last part of an item's ref. */
export function getUnitLocalName({ ref, holder }: DiffUnit): string {
  return holder ? ref.slice(holder.length + 1) : ref;
}

const getNameKey: PairingKey = (unit, { holder }) => `${holder ?? ''} ${getUnitLocalName(unit)}`;
const getContentKey: PairingKey = ({ wording }, { parts }) =>
  wording || parts ? `${wording}\n${parts}` : undefined;

const DOCUMENT_KEYS: PairingKey[] = [
  getNameKey,
  ({ file }) => file,
  getContentKey,
  ({ facts }) => facts.get('title'),
];
const ITEM_KEYS: PairingKey[] = [
  getNameKey,
  // An item stays the same item as long as it keeps its address or its alias.
  ({ address }, { holder }) => address?.concat(holder ?? ''),
  ({ alias }, { holder }) => alias?.concat(holder ?? ''),
  (unit, side) => getContentKey(unit, side)?.concat('\n', side.holder ?? ''),
  // This key finds items that moved to another document. Nested items are excluded, because the
  // same words under two different parents are a coincidence.
  (unit, side) => (unit.holder?.includes('#') ? undefined : getContentKey(unit, side)),
  (unit) => (unit.role === 'called' && !unit.address ? getUnitLocalName(unit) : undefined),
];

/** Returns the share of words that two texts have in common. */
function measureSimilarity(a: string, b: string): number {
  const [left, right] = [new Set(a.toLowerCase().split(' ')), new Set(b.toLowerCase().split(' '))];
  if (Math.min(left.size, right.size) < 4) return 0;
  return (2 * [...left].filter((word) => right.has(word)).length) / (left.size + right.size);
}

function getDepth({ ref, holder }: DiffUnit): number {
  return holder ? ref.slice(ref.indexOf('#')).split('/').length : 0;
}

function createChildNameLookup(units: readonly DiffUnit[]): (unit: DiffUnit) => string {
  const parts = groupBy(units, ({ holder }) => holder);
  return ({ ref }) => (parts.get(ref) ?? []).map(getUnitLocalName).sort().join(' ');
}

/**
 * Pairs each older unit with its newer version, even if it was renamed. Parents are paired before
 * their children.
 */
export function pairUnits(
  before: readonly DiffUnit[],
  after: readonly DiffUnit[],
): Map<DiffUnit, DiffUnit> {
  const pairs = new Map<DiffUnit, DiffUnit>();
  const taken = new Set<DiffUnit>();
  const renamed = new Map<string | undefined, string>();
  const pair = (older: DiffUnit, newer: DiffUnit): void => {
    pairs.set(older, newer);
    taken.add(newer);
    renamed.set(older.ref, newer.ref);
  };
  const [getOlderChildNames, getNewerChildNames] = [
    createChildNameLookup(before),
    createChildNameLookup(after),
  ];
  const [olderLevels, newerLevels] = [groupBy(before, getDepth), groupBy(after, getDepth)];

  for (const depth of [...olderLevels.keys()].sort((a, b) => a - b)) {
    const groupUnpaired = (key: PairingKey): [DiffUnit[], DiffUnit[]][] => {
      const newer = groupBy(
        (newerLevels.get(depth) ?? []).filter((unit) => !taken.has(unit)),
        (unit) =>
          key(unit, { holder: unit.holder, parts: getNewerChildNames(unit) })?.concat(
            '\n',
            unit.kind,
          ),
      );
      const older = groupBy(
        (olderLevels.get(depth) ?? []).filter((unit) => !pairs.has(unit)),
        (unit) => {
          const holder = renamed.get(unit.holder) ?? unit.holder;
          return key(unit, { holder, parts: getOlderChildNames(unit) })?.concat('\n', unit.kind);
        },
      );
      older.delete(undefined);
      return [...older].map(([text, units]) => [units, newer.get(text) ?? []]);
    };

    for (const key of depth === 0 ? DOCUMENT_KEYS : ITEM_KEYS) {
      for (const [[older, olderDuplicate], [newer, newerDuplicate]] of groupUnpaired(key)) {
        if (older && newer && !olderDuplicate && !newerDuplicate) pair(older, newer);
      }
    }
    for (const [olders, newers] of groupUnpaired((_, { holder }) => holder ?? '')) {
      if (olders.length * newers.length > MAX_COMPARISONS) continue;
      const candidates = olders
        .flatMap((older) =>
          newers.map((newer) => ({
            older,
            newer,
            score: measureSimilarity(older.wording, newer.wording),
          })),
        )
        .filter(({ score }) => score >= MIN_SIMILARITY)
        .sort((a, b) => b.score - a.score);
      for (const { older, newer } of candidates) {
        if (!pairs.has(older) && !taken.has(newer)) pair(older, newer);
      }
    }
  }
  return pairs;
}
