import { isObject } from '@starspec/compiler/base';

/** A document or an item, reduced to what it means. Where and how it was written is left out. */
export interface DiffUnit {
  ref: string;
  /** A document's type, or an item's tag. */
  kind: string;
  /**
   * The ref of the parent, which is a prefix of this unit's ref. It is undefined for a document.
   */
  holder: string | undefined;
  /** The unit's own prose, without that of the items inside it. */
  wording: string;
  /** The attributes, front matter and data, keyed by name or path. */
  facts: Map<string, string>;
  /**
   * For a part of an API, whether callers call it, send it, receive it, or both send and receive
   * it.
   */
  role?: 'endpoint' | 'input' | 'output' | 'shared' | undefined;
  /** The refs of the unit's steps, whose order matters. */
  sequence?: string[];
  /** For a schema, the name by which types refer to it. */
  typeName?: string;
  /** The refs of the schemas that the unit's type names. */
  uses?: string[];
  file: string;
  line: number;
}

export type UnlocatedUnit = Omit<DiffUnit, 'file' | 'line'>;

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
): DiffUnit['facts'] {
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
