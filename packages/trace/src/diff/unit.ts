import { isObject } from '@starspec/compiler/core/json.js';

/** A document or an item, reduced to what it means. Where and how it was written is left out. */
export interface Unit {
  ref: string;
  /** A document's type, or an item's tag. */
  kind: string;
  /** The ref that its own ref extends. Undefined for a document. */
  holder: string | undefined;
  /** Its own prose, without that of the items in it. */
  wording: string;
  /** Its attributes, front matter and data, by name or path. */
  facts: Map<string, string>;
  /** For a part of an API: whether callers call it, send it, receive it, or either of the last two. */
  role?: 'endpoint' | 'input' | 'output' | 'shared' | undefined;
  /** The refs of its steps, where order is meaning. */
  sequence?: string[];
  /** What a schema is called in the types of its users. */
  typeName?: string;
  /** The refs of the schemas that its type names. */
  uses?: string[];
  file: string;
  line: number;
}

export type Part = Omit<Unit, 'file' | 'line'>;

export function oneLine(texts: readonly unknown[]): string {
  return texts.join(' ').replace(/\s+/g, ' ').trim();
}

function isScalar(value: unknown): boolean {
  return typeof value !== 'object' || value === null;
}

/** Nested data as `a.b[2]` → text, so that the order of keys and the file's format do not count. */
export function factsOf(
  value: unknown,
  path = '',
  into = new Map<string, string>(),
): Unit['facts'] {
  if (Array.isArray(value) && !value.every(isScalar)) {
    // A name holds still when an entry is inserted above it, as an index does not.
    const names = value.map((each) => (isObject(each) ? (each.name ?? each.id) : undefined));
    const named =
      names.every((name) => typeof name === 'string') && new Set(names).size === names.length;
    value.forEach((each, index) => factsOf(each, `${path}[${named ? names[index] : index}]`, into));
  } else if (isObject(value)) {
    for (const [key, each] of Object.entries(value))
      factsOf(each, path ? `${path}.${key}` : key, into);
  } else {
    const text = oneLine([[value ?? []].flat().join(', ')]);
    if (text) into.set(path, text);
  }
  return into;
}
