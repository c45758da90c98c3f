import { compareCodes } from '@starspec/compiler/core/order.js';
import {
  breaksByAdding,
  breaksByChanging,
  breaksByRemoving,
  breaksByRenaming,
  type FieldChange,
} from './breaking.js';
import { namesInType } from './contract-units.js';
import { localName, pairUnits } from './pairing.js';
import type { Unit } from './unit.js';

export interface Change {
  change: 'added' | 'removed' | 'renamed' | 'reworded' | 'changed';
  ref: string;
  kind: string;
  file: string;
  line: number;
  /** The ref that it had. */
  from?: string;
  /** Its wording. */
  before?: string | undefined;
  after?: string | undefined;
  fields?: FieldChange[];
  /** Why it breaks the API's users. */
  breaking?: string | undefined;
}

function changeOf(change: Change['change'], unit: Unit, details: Partial<Change>): Change {
  return { change, ref: unit.ref, kind: unit.kind, file: unit.file, line: unit.line, ...details };
}

/** Whether a type differs only in what its schemas are called. */
function isSameType({ name, before, after }: FieldChange, newNames: Map<string, string>): boolean {
  if (name !== 'type' || before === undefined) return false;
  const old = namesInType(before).find((each) => newNames.has(each));
  return old !== undefined && before.replace(old, () => newNames.get(old) ?? old) === after;
}

function fieldChanges(older: Unit, newer: Unit): FieldChange[] {
  const fields: FieldChange[] = [...new Set([...older.facts.keys(), ...newer.facts.keys()])]
    .map((name) => ({ name, before: older.facts.get(name), after: newer.facts.get(name) }))
    .filter(({ before, after }) => before !== after);
  // Only the steps that both have: a new step is reported as added, not as a new order.
  const orderOf = (unit: Unit, other: Unit): string => {
    const [own, others] = [unit, other].map(({ sequence = [] }) =>
      sequence.map((ref) => ref.replace(/.*#/, '')),
    );
    const shared = new Set(others);
    return own?.filter((id) => shared.has(id)).join(', ') ?? '';
  };
  const [before, after] = [orderOf(older, newer), orderOf(newer, older)];
  return before === after ? fields : [...fields, { name: 'order', before, after }];
}

/** What differs between two revisions, sorted by ref. */
export function changesBetween(before: readonly Unit[], after: readonly Unit[]): Change[] {
  const pairs = pairUnits(before, after);
  const kept = new Set(pairs.values());
  const newRefs = new Map([...pairs].map(([older, newer]) => [older.ref, newer.ref]));
  const newTypeNames = new Map(
    [...pairs].flatMap(([{ typeName: was }, { typeName: is }]) =>
      was && is && was !== is ? [[was, is] as const] : [],
    ),
  );
  const changes: Change[] = [];

  // The properties of an action that comes or goes as a whole say nothing more.
  const unpaired = (units: readonly Unit[], isPaired: (unit: Unit) => boolean): Unit[] => {
    const lone = new Map(units.filter((unit) => !isPaired(unit)).map((unit) => [unit.ref, unit]));
    const isWithin = ({ holder = '' }: Unit): boolean => {
      const whole = lone.get(holder);
      return (
        whole !== undefined &&
        (whole.role !== undefined || whole.kind === 'schema' || isWithin(whole))
      );
    };
    return [...lone.values()].filter(
      (unit) => !isWithin(unit) && (unit.kind !== 'returns' || unit.wording),
    );
  };
  const declared = new Set(
    after
      .filter(({ role }) => role === 'endpoint')
      .map((unit) => `${unit.kind} ${localName(unit)} ${unit.facts.get('route') ?? ''}`),
  );
  for (const unit of unpaired(before, (each) => pairs.has(each))) {
    // A feature may drop its own declaration of a name that its domain still declares.
    const survives = declared.has(
      `${unit.kind} ${localName(unit)} ${unit.facts.get('route') ?? ''}`,
    );
    const breaking = survives ? undefined : breaksByRemoving(unit);
    changes.push(changeOf('removed', unit, { before: unit.wording || undefined, breaking }));
  }
  for (const unit of unpaired(after, (each) => kept.has(each))) {
    changes.push(
      changeOf('added', unit, { after: unit.wording || undefined, breaking: breaksByAdding(unit) }),
    );
  }

  for (const [older, newer] of pairs) {
    const sameName = localName(older) === localName(newer);
    const sameHolder = (newRefs.get(older.holder ?? '') ?? older.holder) === newer.holder;
    // A criterion without an id takes its requirement's, and is renamed along with it.
    const follows = [older, newer].every((unit) => unit.holder?.endsWith(`#${localName(unit)}`));
    if (!sameHolder || (!sameName && !follows)) {
      const breaking = sameName ? undefined : breaksByRenaming(newer);
      changes.push(changeOf('renamed', newer, { from: older.ref, breaking }));
    }
    if (older.wording !== newer.wording) {
      changes.push(changeOf('reworded', newer, { before: older.wording, after: newer.wording }));
    }
    const fields = fieldChanges(older, newer).filter((field) => !isSameType(field, newTypeNames));
    if (fields.length > 0) {
      changes.push(
        changeOf('changed', newer, { fields, breaking: breaksByChanging(newer, fields) }),
      );
    }
  }
  return changes.sort((a, b) => compareCodes(a.ref, b.ref));
}
