import {
  isObject,
  scalarToText,
  type Json,
  type JsonObject,
  type Scalar,
} from '../../../core/json.js';
import { LineIndex, type Position } from '../../../core/position.js';
import { parseLeniently, replaceNoBreakSpaces } from '../../../readers/syntax/lenient-yaml.js';
import type { DataPath, DataResult, ParsedData } from '../../../readers/syntax/yaml.js';
import { parseJson } from './json.js';

/**
 * Parses a file as JSON or YAML, depending on its extension. If `file` is given, positions name
 * that file.
 */
export function parseData(path: string, text: string, file?: string): DataResult {
  const source = replaceNoBreakSpaces(text);
  const lines = new LineIndex(source, file);
  return (/\.json$/i.test(path) ? parseJson : parseLeniently)(source, (offset) => lines.at(offset));
}

export function getJsonChild(value: Json | undefined, key: string | number): Json | undefined {
  if (Array.isArray(value)) return value[Number(key)];
  return isObject(value) && Object.hasOwn(value, key) ? value[key] : undefined;
}

/** Returns the data under a path, with its source positions intact. */
export function getDataAt(data: ParsedData, ...base: DataPath): ParsedData {
  return {
    value: base.reduce<Json | undefined>(getJsonChild, data.value) ?? null,
    keyAt: (path) => data.keyAt([...base, ...path]),
    valueAt: (path) => data.valueAt([...base, ...path]),
    written: (path) => data.written([...base, ...path]),
  };
}

export function getJsonEntries(value: Json | undefined): [key: string | number, value: Json][] {
  if (Array.isArray(value)) return value.map((entry, index) => [index, entry]);
  return isObject(value) ? Object.entries(value) : [];
}

export function toJsonObject(value: Json | undefined): JsonObject {
  return isObject(value) ? value : {};
}

export function pick(
  value: Json | undefined,
  keep: (key: string, value: Json) => boolean,
): JsonObject {
  return Object.fromEntries(Object.entries(toJsonObject(value)).filter((entry) => keep(...entry)));
}

export function omit(value: Json | undefined, ...keys: string[]): JsonObject {
  return pick(value, (key) => !keys.includes(key));
}

export function isScalar(value: Json | undefined): value is Scalar | undefined {
  return typeof value !== 'object' || value === null;
}

/** Whether the value is a scalar or a list of scalars. */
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
  for (const [key, child] of getJsonEntries(value)) {
    if (typeof key === 'string' && skip(key)) continue;
    path.push(key);
    eachString(child, visit, skip, path);
    path.pop();
  }
}

/** Returns the key as it was written. `name` must be in lower case. */
export function findKeyIgnoringCase(value: Json | undefined, name: string): string | undefined {
  return Object.keys(toJsonObject(value)).find((key) => key.toLowerCase() === name);
}

export interface WrittenScalar {
  text: string;
  at: Position;
}

/** Returns the scalar under a key, ignoring the key's letter case. */
export function getWrittenScalar(
  data: ParsedData | undefined,
  name: string,
): WrittenScalar | undefined {
  const key = findKeyIgnoringCase(data?.value, name);
  if (!data || key === undefined) return undefined;
  const text = data.written([key]) ?? scalarToText(getJsonChild(data.value, key));
  return text ? { text, at: data.keyAt([key]) } : undefined;
}
