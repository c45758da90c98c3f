export type Scalar = string | number | boolean | null;
export type Json = Scalar | Json[] | JsonObject;
export interface JsonObject {
  [key: string]: Json;
}

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Wraps a single value in an array. Null and undefined give an empty array. */
export function toArray<T>(value: T | T[] | null | undefined): T[] {
  if (value === undefined || value === null) return [];
  return Array.isArray(value) ? value : [value];
}

/** Returns a scalar as text, so that `title: 2026` gives "2026". Blank text gives undefined. */
export function scalarToText(value: unknown): string | undefined {
  if (typeof value === 'string') return value.trim() || undefined;
  return typeof value === 'number' || typeof value === 'boolean' ? String(value) : undefined;
}

/** Escapes a UTF-16 code unit as `\uXXXX`, which both JSON and YAML accept. */
export function escapeCodeUnit(unit: string): string {
  return `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** Collects every string in a value, at any depth. */
export function collectStrings(value: Json | undefined, into: string[] = []): string[] {
  if (typeof value === 'string') into.push(value);
  else if (typeof value === 'object' && value !== null) {
    for (const each of Object.values(value)) collectStrings(each, into);
  }
  return into;
}

/** Splits every string in a value into the words that could be names, such as `Loan` in `Loan[]`. */
export function splitIntoNames(value: Json): string[] {
  return collectStrings(value).flatMap((text) => text.split(/[^\p{L}\p{N}_.-]+/u));
}
