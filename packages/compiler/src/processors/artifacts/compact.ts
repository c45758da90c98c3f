// Reshapes structured data into the flat tables that TOON writes most briefly.
import { isObject, type Json, type JsonObject, type Scalar } from '../../core/json.js';
import { yaml } from '../../core/libraries.js';
import { entriesOf, isScalar, pick } from '../../readers/artifacts/data.js';

/** A key gets a column when at least this share of the rows have it. */
const COLUMN_SHARE = 1 / 4;
/** Past this length, the nested parts of a record read better as they are than in a cell. */
const MAX_CELL_LENGTH = 300;
/** Sample values, whose shape is their meaning. */
const VERBATIM = /^(?:examples?|defaults?|_meta)$/i;

function oneLine(value: Json): string {
  const options = { collectionStyle: 'flow', flowCollectionPadding: false, lineWidth: 0 } as const;
  return yaml()
    .stringify(value, { ...options, blockQuote: false, aliasDuplicateObjects: false })
    .trim();
}

/** In a table, null is an absent key, so a null that was written becomes text. */
function cellOf(value: Json | undefined): Scalar {
  if (value === undefined) return null;
  if (typeof value === 'string') return value.trim();
  return value !== null && isScalar(value) ? value : oneLine(value);
}

/** Rows with the same columns. The keys that few rows have share a last column, as YAML. */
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
      (key) => [key, cellOf(Object.hasOwn(row, key) ? row[key] : undefined)] as const,
    );
    if (columns.length === counts.size) return Object.fromEntries(cells);
    const rare = pick(row, (key) => !columns.includes(key));
    const last = Object.keys(rare).length > 0 ? oneLine(rare).slice(1, -1) : null;
    return Object.fromEntries([...cells, [more, last]]);
  });
}

/** A list or a map of objects as rows, with a map's keys in a first column. */
function recordsOf(value: Json): JsonObject[] | undefined {
  const entries = entriesOf(value);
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
  const records = recordsOf(value);
  if (records && records.length > 1 && records.every(fitsRow)) return tabulate(records);
  if (Array.isArray(value)) return value.map((entry) => compact(entry));
  return compactKeys(value);
}

/** One odd entry, as `_invalid` is among transitions, stands beside the table of the others. */
export function compactKeys(object: JsonObject): JsonObject {
  const entries = Object.entries(object).flatMap(([key, value]): [string, Json][] => {
    const like = pick(value, (_, entry) => isObject(entry));
    const odd = Object.entries(pick(value, (_, entry) => !isObject(entry)));
    const records = odd.length === 1 && !VERBATIM.test(key) ? recordsOf(like) : undefined;
    const beside = odd.map(([name, entry]): [string, Json] => [`${key}.${name}`, entry]);
    const fits = records && records.length > 2 && records.every(fitsRow);
    if (!fits || beside.some(([name]) => Object.hasOwn(object, name)))
      return [[key, compact(value, key)]];
    return [
      [key, tabulate(records)],
      ...beside.map(([name, entry]): [string, Json] => [name, compact(entry)]),
    ];
  });
  return Object.fromEntries(entries);
}
