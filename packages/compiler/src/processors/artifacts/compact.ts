// Reshapes structured data into the flat tables that TOON writes most briefly.
import { isObject, type Json, type JsonObject, type Scalar } from '../../core/json.js';
import { loadYaml } from '../../core/libraries.js';
import { getJsonEntries, isScalar, pick } from './readers/data.js';

/** A key gets a column when at least this share of the rows have it. */
const COLUMN_SHARE = 1 / 4;
/** A nested value that is longer than this reads better left nested than in a table cell. */
const MAX_CELL_LENGTH = 300;
/** These keys hold sample values. Their shape matters, so they are never reshaped. */
const VERBATIM = /^(?:examples?|defaults?|_meta)$/i;

function toInlineYaml(value: Json): string {
  const options = { collectionStyle: 'flow', flowCollectionPadding: false, lineWidth: 0 } as const;
  return loadYaml()
    .stringify(value, { ...options, blockQuote: false, aliasDuplicateObjects: false })
    .trim();
}

/** In a table, null means that the key is absent, so an explicit null is converted to text. */
function toCell(value: Json | undefined): Scalar {
  if (value === undefined) return null;
  if (typeof value === 'string') return value.trim();
  return value !== null && isScalar(value) ? value : toInlineYaml(value);
}

/**
 * Gives all rows the same columns. Keys that few rows have are merged into a last column, as YAML.
 */
export function tabulate(
  rows: readonly JsonObject[],
  always: readonly string[] = [],
): JsonObject[] {
  const counts = new Map<string, number>();
  for (const row of rows) for (const key in row) counts.set(key, (counts.get(key) ?? 0) + 1);
  const columns = [...counts].flatMap(([key, count]) =>
    always.includes(key) || count >= rows.length * COLUMN_SHARE ? key : [],
  );
  const more = counts.has('more') ? '(more)' : 'more';
  return rows.map((row) => {
    const cells = columns.map(
      (key) => [key, toCell(Object.hasOwn(row, key) ? row[key] : undefined)] as const,
    );
    if (columns.length === counts.size) return Object.fromEntries(cells);
    const rare = pick(row, (key) => !columns.includes(key));
    const last = Object.keys(rare).length > 0 ? toInlineYaml(rare).slice(1, -1) : null;
    return Object.fromEntries([...cells, [more, last]]);
  });
}

/** Converts a list or a map of objects to rows. A map's keys become the first column. */
function toRecords(value: Json): JsonObject[] | undefined {
  const entries = getJsonEntries(value);
  const records = entries.flatMap(([, entry]) => (isObject(entry) ? [entry] : []));
  if (records.length === 0 || records.length < entries.length) return undefined;
  if (Array.isArray(value)) return records;
  const column = ['name', 'key', '(key)'].find((key) =>
    records.every((record) => !(key in record)),
  );
  return column === undefined
    ? undefined
    : records.map((record, index) => ({ [column]: entries[index]?.[0] ?? '', ...record }));
}

function fitsRow(record: JsonObject): boolean {
  return Object.values(record).every(
    (value) => isScalar(value) || JSON.stringify(value).length <= MAX_CELL_LENGTH,
  );
}

export function compact(value: Json, key = ''): Json {
  if (typeof value === 'string') return value.replace(/\n+$/, '');
  if (isScalar(value) || VERBATIM.test(key)) return value;
  const records = toRecords(value);
  if (records && records.length > 1 && records.every(fitsRow)) return tabulate(records);
  if (Array.isArray(value)) return value.map((entry) => compact(entry));
  return compactKeys(value);
}

/**
 * Compacts each value of an object. If a map holds only objects except for one entry, such as
 * `_invalid` among transitions, the objects become a table and that entry moves to a sibling key.
 */
export function compactKeys(object: JsonObject): JsonObject {
  const entries = Object.entries(object).flatMap(([key, value]): [string, Json][] => {
    const objectEntries = pick(value, (_, entry) => isObject(entry));
    const otherEntries = Object.entries(pick(value, (_, entry) => !isObject(entry)));
    const records =
      otherEntries.length === 1 && !VERBATIM.test(key) ? toRecords(objectEntries) : undefined;
    const siblingEntries = otherEntries.map(([name, entry]): [string, Json] => [
      `${key}.${name}`,
      entry,
    ]);
    const fits = records && records.length > 2 && records.every(fitsRow);
    if (!fits || siblingEntries.some(([name]) => Object.hasOwn(object, name)))
      return [[key, compact(value, key)]];
    return [
      [key, tabulate(records)],
      ...siblingEntries.map(([name, entry]): [string, Json] => [name, compact(entry)]),
    ];
  });
  return Object.fromEntries(entries);
}
