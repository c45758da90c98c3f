import { z } from 'zod';
import type { Expectation } from './reference.js';

/** An id that a tag declares. */
export const slug = z.string();

/** Words with spaces or commas between them, or a Markdoc array. */
export const list = z.array(z.string());

/** A date, which is stored as `YYYY-MM-DD` however it was spelled. */
export const date = z.string().meta({ date: true });

/**
 * Creates the schema of an attribute that holds a reference. `expects.form` chooses the resolver.
 */
export function createRefSchema(expects: Expectation): z.ZodString {
  return z.string().meta({ expects });
}

/** A reference to a document, or to an item in one. With `types`, a bare id works too. */
export function ref(...types: string[]): z.ZodString {
  return createRefSchema(types.length > 0 ? { form: 'document', types } : { form: 'document' });
}

/** The bare name of an item, looked up in the document, then its domain, then the project. */
export function itemRef(...tags: string[]): z.ZodString {
  return createRefSchema({ form: 'item', types: tags });
}

/** The id of an item in the same document. */
export function localRef(...tags: string[]): z.ZodString {
  return createRefSchema({ form: 'local', types: tags });
}

/** What validation, the tag reference and editors need to know about an attribute. */
export interface AttributeSpec {
  name: string;
  kind: 'text' | 'boolean' | 'number' | 'list' | 'date' | 'other';
  required: boolean;
  schema: z.ZodType;
  description?: string;
  default?: unknown;
  values?: string[];
  expects?: Expectation;
}

interface AttributeMeta {
  description?: string;
  expects?: Expectation;
  date?: boolean;
}

function describeAttribute(name: string, schema: z.ZodType): AttributeSpec {
  const absent = schema.safeParse(undefined);
  let metadata: AttributeMeta = {};
  let isList = false;
  let inner = schema;
  for (;;) {
    metadata = { ...(inner.meta() as AttributeMeta | undefined), ...metadata };
    isList ||= inner instanceof z.ZodArray;
    const wraps =
      inner instanceof z.ZodOptional ||
      inner instanceof z.ZodDefault ||
      inner instanceof z.ZodArray;
    if (!wraps) break;
    inner = (inner as z.ZodOptional<z.ZodType>).unwrap();
  }
  const kinds: Record<string, AttributeSpec['kind']> = {
    string: metadata.date ? 'date' : 'text',
    enum: 'text',
    boolean: 'boolean',
    number: 'number',
  };
  return {
    name,
    kind: isList ? 'list' : (kinds[inner.def.type] ?? 'other'),
    required: !absent.success,
    schema,
    description: metadata.description,
    default: absent.data,
    values: inner instanceof z.ZodEnum ? inner.options.map(String) : undefined,
    expects: metadata.expects,
  };
}

export function describeAttributes(schema: z.ZodType | undefined): AttributeSpec[] {
  const shape: Record<string, z.ZodType> = schema instanceof z.ZodObject ? schema.shape : {};
  return Object.entries(shape).map(([name, field]) => describeAttribute(name, field));
}

export function splitWordList(value: unknown): string[] {
  if (Array.isArray(value)) return value.map((word) => String(word).trim()).filter(Boolean);
  return String(value)
    .split(/[\s,]+/)
    .filter(Boolean);
}

export const rootId = slug.optional().describe('The same as the `id` in the front matter');
