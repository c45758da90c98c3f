import {
  isObject,
  textOfScalar,
  type Json,
  type JsonObject,
  type Scalar,
} from '../../core/json.js';
import { LineIndex, type Position } from '../../core/position.js';
import { parseLeniently, withPlainSpaces } from '../lenient-yaml.js';
import type { Data, DataPath, DataResult } from '../yaml.js';
import { parseJson } from './json.js';

/** Parses a file as JSON or as YAML, by its name. `file` marks positions as being in that file. */
export function parseData(path: string, text: string, file?: string): DataResult {
  const source = withPlainSpaces(text);
  const lines = new LineIndex(source, file);
  return (/\.json$/i.test(path) ? parseJson : parseLeniently)(source, (offset) => lines.at(offset));
}

export function childOf(value: Json | undefined, key: string | number): Json | undefined {
  if (Array.isArray(value)) return value[Number(key)];
  return isObject(value) && Object.hasOwn(value, key) ? value[key] : undefined;
}

/** The part of some data under a path, which still knows its positions. */
export function within(data: Data, ...base: DataPath): Data {
  return {
    value: base.reduce<Json | undefined>(childOf, data.value) ?? null,
    keyAt: (path) => data.keyAt([...base, ...path]),
    valueAt: (path) => data.valueAt([...base, ...path]),
    written: (path) => data.written([...base, ...path]),
  };
}

/** The entries of an object or a list. */
export function entriesOf(value: Json | undefined): [key: string | number, value: Json][] {
  if (Array.isArray(value)) return value.map((entry, index) => [index, entry]);
  return isObject(value) ? Object.entries(value) : [];
}

export function objectOf(value: Json | undefined): JsonObject {
  return isObject(value) ? value : {};
}

export function pick(
  value: Json | undefined,
  keep: (key: string, value: Json) => boolean,
): JsonObject {
  return Object.fromEntries(Object.entries(objectOf(value)).filter((entry) => keep(...entry)));
}

export function omit(value: Json | undefined, ...keys: string[]): JsonObject {
  return pick(value, (key) => !keys.includes(key));
}

export function isScalar(value: Json | undefined): value is Scalar | undefined {
  return typeof value !== 'object' || value === null;
}

/** A scalar, or a list of scalars. */
export function isFlat(value: Json | undefined): boolean {
  return isScalar(value) || (Array.isArray(value) && value.every(isScalar));
}

/** Visits every string under a value, except under the keys that `skip` names. */
export function eachString(
  value: Json,
  visit: (text: string, path: DataPath) => void,
  skip: (key: string) => boolean = () => false,
  path: (string | number)[] = [],
): void {
  if (typeof value === 'string') visit(value, path);
  for (const [key, child] of entriesOf(value)) {
    if (typeof key === 'string' && skip(key)) continue;
    path.push(key);
    eachString(child, visit, skip, path);
    path.pop();
  }
}

/** A key as it was written, in whatever letter case. */
export function keyIn(value: Json | undefined, name: string): string | undefined {
  return Object.keys(objectOf(value)).find((key) => key.toLowerCase() === name);
}

export interface Written {
  text: string;
  at: Position;
}

/** The scalar under a key of any letter case. */
export function writtenAt(data: Data | undefined, name: string): Written | undefined {
  const key = keyIn(data?.value, name);
  if (!data || key === undefined) return undefined;
  const text = data.written([key]) ?? textOfScalar(childOf(data.value, key));
  return text ? { text, at: data.keyAt([key]) } : undefined;
}
