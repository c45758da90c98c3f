import { z } from 'zod';
import { isObject } from '../core/json.js';
import { didYouMean } from '../core/suggest.js';
import { UsageError } from '../core/usage-error.js';
import { configSchema, type UserConfig } from './schema.js';

export type KeyPath = readonly PropertyKey[];

export interface UnknownKey {
  path: KeyPath;
  known: string[];
}

/** As it would be written in JavaScript: `sidebar.entries[2]`. */
export function nameOfKey(path: KeyPath): string {
  const steps = path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${String(step)}`));
  return steps.join('').replace(/^\./, '');
}

/** The keys that parsing drops, each with the keys that may stand in its place. */
export function unknownKeys(
  value: unknown,
  schema: z.core.$ZodType = configSchema,
  path: KeyPath = [],
): UnknownKey[] {
  if (
    schema instanceof z.ZodOptional ||
    schema instanceof z.ZodReadonly ||
    schema instanceof z.ZodLazy
  ) {
    return unknownKeys(value, schema.unwrap(), path);
  }
  if (schema instanceof z.ZodUnion) {
    const chosen = schema.options.find((option) => z.safeParse(option, value).success);
    return chosen ? unknownKeys(value, chosen, path) : [];
  }
  const entries: [string | number, unknown][] = Array.isArray(value)
    ? [...value.entries()]
    : Object.entries(isObject(value) ? value : {});
  return entries.flatMap(([key, child]) => {
    const childSchema = schemaOfChild(schema, key);
    if (childSchema) return unknownKeys(child, childSchema, [...path, key]);
    if (!(schema instanceof z.ZodObject)) return [];
    return [{ path: [...path, key], known: Object.keys(schema.shape) }];
  });
}

function schemaOfChild(schema: z.core.$ZodType, key: string | number): z.core.$ZodType | undefined {
  if (schema instanceof z.ZodArray) return schema.element;
  if (schema instanceof z.ZodTuple) return schema.def.items[Number(key)];
  if (schema instanceof z.ZodRecord) return schema.valueType;
  const known = schema instanceof z.ZodObject && Object.hasOwn(schema.shape, key);
  return known ? schema.shape[key] : undefined;
}

/** Of a union's failures, the one that got furthest into the value says most. */
function deepest(issue: z.core.$ZodIssue): z.core.$ZodIssue {
  if (issue.code !== 'invalid_union') return issue;
  const [inner] = issue.errors
    .flat()
    .map(deepest)
    .sort((a, b) => b.path.length - a.path.length);
  return inner?.path.length ? { ...inner, path: [...issue.path, ...inner.path] } : issue;
}

function hintFor(issue: z.core.$ZodIssue): string | undefined {
  const { input } = issue;
  if (typeof input !== 'string') return undefined;
  if (issue.code === 'invalid_type' && issue.expected === 'array') {
    return `Write it as a list: [${JSON.stringify(input)}].`;
  }
  if (issue.code !== 'invalid_value') return undefined;
  return didYouMean(input, issue.values.map(String), '').hint;
}

/** Throws a `UsageError` for the first bad value. `placeOf` says where a key is written. */
export function validateConfig(
  value: unknown,
  placeOf: (path: KeyPath) => string = () => 'config',
): UserConfig {
  const result = configSchema.safeParse(value, { reportInput: true });
  const [first] = result.error?.issues ?? [];
  if (!first) return result.data ?? {};
  const issue = deepest(first);
  const what = issue.path.length > 0 ? `"${nameOfKey(issue.path)}"` : 'The config';
  const reason = issue.message.replace(/^Invalid (input|option): /, '');
  throw new UsageError(
    `${placeOf(issue.path)}: ${what} is not valid: ${reason}.`,
    hintFor(issue) || 'docs/config.md in the starspec package lists every key and its values.',
  );
}
