// Renders a list of similar records, such as attributes, states, rules or parameters, as one table.
import { isObject, scalarToText, type Json, type JsonObject } from '../../../core/json.js';
import { humanise } from '../../../core/words.js';
import { badge, code, joinChildren } from '../../../render/elements.js';
import type { Child } from '../../../render/markdown/children.js';
import { grid } from '../../../render/tables.js';
import { getJsonEntries, isFlat, pick } from '../readers/data.js';
import type { DataView } from './data-view.js';

export interface NamedRecord {
  name: string | undefined;
  fields: JsonObject;
}

/** These keys get a column of their own. All other keys go in the last column. */
const COLUMNS = ['in', 'type', 'from', 'to'];

function getDepth(value: Json): number {
  return isFlat(value)
    ? 0
    : 1 + getJsonEntries(value).reduce((most, [, child]) => Math.max(most, getDepth(child)), 0);
}

export function toNamedRecord(record: JsonObject, keys = ['name', 'id', 'field']): NamedRecord {
  const key = keys.find((each) => scalarToText(record[each]) !== undefined);
  return { name: key && scalarToText(record[key]), fields: pick(record, (each) => each !== key) };
}

/** Returns undefined unless every entry is an object that is shallow enough for a row. */
export function toNamedRecords(value: Json): NamedRecord[] | undefined {
  const entries = getJsonEntries(value);
  const records = entries.flatMap(([key, entry]) => {
    if (!isObject(entry) || getDepth(entry) > ('type' in entry ? 3 : 2)) return [];
    return typeof key === 'string' ? { name: key, fields: entry } : toNamedRecord(entry);
  });
  return records.length > 0 && records.length === entries.length ? records : undefined;
}

export function renderRecordTable(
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
    // A flag that is false is omitted when other rows show it as a badge, since the missing badge
    // says the same.
    const rest = pick(
      fields,
      (key, value) => !columns.includes(key) && !(flags.has(key) && typeof value === 'boolean'),
    );
    const cells = columns.map(
      (key) => fields[key] !== undefined && view.renderValue(fields[key], key),
    );
    const head = [...(name === undefined ? [] : [/\s/.test(name) ? name : code(name)]), ...badges];
    return { cells: [joinChildren(head, ' '), ...cells, view.renderRecord(rest)] };
  });
  return rows.length > 0 && grid('ss-records', [first, ...columns.map(humanise), 'Details'], rows);
}
