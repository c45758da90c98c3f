// Attributes, states, rules, parameters: any list of like things, as one table.
import { badge, code, joined, type Child } from '../../../core/elements.js';
import { isObject, textOfScalar, type Json, type JsonObject } from '../../../core/json.js';
import { grid } from '../../../core/tables.js';
import { humanise } from '../../../core/words.js';
import { entriesOf, isFlat, pick } from '../../../readers/artifacts/data.js';
import type { DataView } from './data-view.js';

export interface NamedRecord {
  name: string | undefined;
  fields: JsonObject;
}

/** The keys that get a column of their own. All others stand in the last one. */
const COLUMNS = ['in', 'type', 'from', 'to'];

function depthOf(value: Json): number {
  return isFlat(value)
    ? 0
    : 1 + entriesOf(value).reduce((most, [, child]) => Math.max(most, depthOf(child)), 0);
}

export function named(record: JsonObject, keys = ['name', 'id', 'field']): NamedRecord {
  const key = keys.find((each) => textOfScalar(record[each]) !== undefined);
  return { name: key && textOfScalar(record[key]), fields: pick(record, (each) => each !== key) };
}

/** Undefined unless every entry is an object that is shallow enough for a row. */
export function recordsIn(value: Json): NamedRecord[] | undefined {
  const entries = entriesOf(value);
  const records = entries.flatMap(([key, entry]) => {
    if (!isObject(entry) || depthOf(entry) > ('type' in entry ? 3 : 2)) return [];
    return typeof key === 'string' ? { name: key, fields: entry } : named(entry);
  });
  return records.length > 0 && records.length === entries.length ? records : undefined;
}

export function recordTable(
  records: readonly NamedRecord[],
  view: DataView,
  first = 'Name',
): Child {
  const columns = COLUMNS.filter((key) => records.every(({ fields }) => isFlat(fields[key])));
  const flags = new Set(
    records.flatMap(({ fields }) =>
      Object.keys(
        pick(fields, (key, value) => value === true && !/^(?:default|example|const)$/.test(key)),
      ),
    ),
  );
  const rows = records.map(({ name, fields }) => {
    const badges = [...flags]
      .filter((key) => fields[key] === true)
      .map((key) => badge(key, 'flag'));
    // Beside rows that have the badge, a flag that is off needs no words.
    const rest = pick(
      fields,
      (key, value) => !columns.includes(key) && !(flags.has(key) && typeof value === 'boolean'),
    );
    const cells = columns.map((key) => fields[key] !== undefined && view.value(fields[key], key));
    const head = [...(name === undefined ? [] : [/\s/.test(name) ? name : code(name)]), ...badges];
    return { cells: [joined(head, ' '), ...cells, view.record(rest)] };
  });
  return rows.length > 0 && grid('ss-records', [first, ...columns.map(humanise), 'Details'], rows);
}
