import { compareCodes } from '@starspec/compiler/base';
import { listNamesInType, type FieldChange } from '@starspec/compiler/core';
import {
  explainBreakingAddition,
  explainBreakingChange,
  explainBreakingRemoval,
  explainBreakingRename,
} from './breaking.js';
import { getUnitLocalName, pairUnits } from './pairing.js';
import type { DiffUnit } from './unit.js';

export interface Change {
  change: 'added' | 'removed' | 'renamed' | 'reworded' | 'changed';
  ref: string;
  kind: string;
  file: string;
  line: number;
  /** The old ref, for a rename. */
  from?: string;
  /** The old wording. */
  before?: string | undefined;
  after?: string | undefined;
  fields?: FieldChange[];
  /** Why the change breaks the API's users. */
  breaking?: string | undefined;
}

function createChange(change: Change['change'], unit: DiffUnit, details: Partial<Change>): Change {
  return { change, ref: unit.ref, kind: unit.kind, file: unit.file, line: unit.line, ...details };
}

/** Checks whether a type differs only because a type that it names was renamed. */
function isSameType({ name, before, after }: FieldChange, newNames: Map<string, string>): boolean {
  if (name !== 'type' || before === undefined) return false;
  const old = listNamesInType(before).find((each) => newNames.has(each));
  return old !== undefined && before.replace(old, () => newNames.get(old) ?? old) === after;
}

function findFieldChanges(older: DiffUnit, newer: DiffUnit): FieldChange[] {
  const fields: FieldChange[] = [...new Set([...older.facts.keys(), ...newer.facts.keys()])]
    .map((name) => ({ name, before: older.facts.get(name), after: newer.facts.get(name) }))
    .filter(({ before, after }) => before !== after);
  // Only items in both revisions are compared, so a new one is reported as added and not as a
  // change of order.
  const formatSharedOrder = (unit: DiffUnit, other: DiffUnit): string => {
    const [own, others] = [unit, other].map(({ sequence = [] }) =>
      sequence.map((ref) => ref.replace(/.*#/, '')),
    );
    const shared = new Set(others);
    return own?.filter((id) => shared.has(id)).join(', ') ?? '';
  };
  const [before, after] = [formatSharedOrder(older, newer), formatSharedOrder(newer, older)];
  return before === after ? fields : [...fields, { name: 'order', before, after }];
}

/** Returns the differences between two revisions, sorted by ref. */
export function findUnitChanges(before: readonly DiffUnit[], after: readonly DiffUnit[]): Change[] {
  const pairs = pairUnits(before, after);
  const kept = new Set(pairs.values());
  const newRefs = new Map([...pairs].map(([older, newer]) => [older.ref, newer.ref]));
  const newTypeNames = new Map(
    [...pairs].flatMap(([{ typeName: was }, { typeName: is }]) =>
      was && is && was !== is ? [[was, is] as const] : [],
    ),
  );
  const changes: Change[] = [];

  // When a whole API item or type is added or removed, its parts are not reported
  // separately.
  const listUnpaired = (
    units: readonly DiffUnit[],
    isPaired: (unit: DiffUnit) => boolean,
  ): DiffUnit[] => {
    const unpairedByRef = new Map(
      units.filter((unit) => !isPaired(unit)).map((unit) => [unit.ref, unit]),
    );
    const isCoveredByParent = ({ holder = '' }: DiffUnit): boolean => {
      const parentUnit = unpairedByRef.get(holder);
      return (
        parentUnit !== undefined &&
        (parentUnit.role !== undefined ||
          parentUnit.typeName !== undefined ||
          isCoveredByParent(parentUnit))
      );
    };
    return [...unpairedByRef.values()].filter(
      (unit) => !isCoveredByParent(unit) && (!unit.container || unit.wording),
    );
  };
  const declared = new Set(
    after
      .filter(({ role }) => role === 'called')
      .map((unit) => `${unit.kind} ${getUnitLocalName(unit)} ${unit.address ?? ''}`),
  );
  for (const unit of listUnpaired(before, (each) => pairs.has(each))) {
    // One document may drop its declaration of a name that another still declares.
    const survives = declared.has(`${unit.kind} ${getUnitLocalName(unit)} ${unit.address ?? ''}`);
    const breaking = survives ? undefined : explainBreakingRemoval(unit);
    changes.push(createChange('removed', unit, { before: unit.wording || undefined, breaking }));
  }
  for (const unit of listUnpaired(after, (each) => kept.has(each))) {
    changes.push(
      createChange('added', unit, {
        after: unit.wording || undefined,
        breaking: explainBreakingAddition(unit),
      }),
    );
  }

  for (const [older, newer] of pairs) {
    const sameName = getUnitLocalName(older) === getUnitLocalName(newer);
    const sameParent = (newRefs.get(older.holder ?? '') ?? older.holder) === newer.holder;
    // An item that takes its id from its parent is renamed along with it.
    const inheritsName = [older, newer].every((unit) =>
      unit.holder?.endsWith(`#${getUnitLocalName(unit)}`),
    );
    if (!sameParent || (!sameName && !inheritsName)) {
      const breaking = sameName ? undefined : explainBreakingRename(newer);
      changes.push(createChange('renamed', newer, { from: older.ref, breaking }));
    }
    if (older.wording !== newer.wording) {
      changes.push(
        createChange('reworded', newer, { before: older.wording, after: newer.wording }),
      );
    }
    const fields = findFieldChanges(older, newer).filter(
      (field) => !isSameType(field, newTypeNames),
    );
    if (fields.length > 0) {
      changes.push(
        createChange('changed', newer, { fields, breaking: explainBreakingChange(newer, fields) }),
      );
    }
  }
  return changes.sort((a, b) => compareCodes(a.ref, b.ref));
}
