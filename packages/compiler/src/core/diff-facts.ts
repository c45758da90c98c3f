import { isObject } from './json.js';

export function joinOnOneLine(texts: readonly unknown[]): string {
  return texts.join(' ').replace(/\s+/g, ' ').trim();
}

function isScalar(value: unknown): boolean {
  return typeof value !== 'object' || value === null;
}

/**
 * Flattens nested data into a map from paths such as `a.b[2]` to text, so that key order and file
 * format do not affect the comparison.
 */
export function flattenToFacts(
  value: unknown,
  path = '',
  into = new Map<string, string>(),
): Map<string, string> {
  if (Array.isArray(value) && !value.every(isScalar)) {
    // Entries are keyed by name where possible, because an index changes when an entry is inserted
    // above it.
    const names = value.map((each) => (isObject(each) ? (each.name ?? each.id) : undefined));
    const named =
      names.every((name) => typeof name === 'string') && new Set(names).size === names.length;
    value.forEach((each, index) =>
      flattenToFacts(each, `${path}[${named ? names[index] : index}]`, into),
    );
  } else if (isObject(value)) {
    for (const [key, each] of Object.entries(value))
      flattenToFacts(each, path ? `${path}.${key}` : key, into);
  } else {
    const text = joinOnOneLine([[value ?? []].flat().join(', ')]);
    if (text) into.set(path, text);
  }
  return into;
}

/**
 * Lists the possible schema names in a type such as `(Kiln | Shelf)[]`. The unsplit type is
 * included, because a schema's own name may contain those characters.
 */
export function listNamesInType(type: string): string[] {
  return [type, type.replace(/(\[\])+$/, ''), ...type.split(/ *[|&()[\]] */)];
}
