import { z } from 'zod';
import { isObject } from '../core/json.js';
import { suggestCorrection } from '../core/suggest.js';
import { UsageError } from '../core/usage-error.js';
import { configSchema, type UserConfig } from './schema.js';

export type KeyPath = readonly PropertyKey[];

export interface UnknownKey {
  path: KeyPath;
  known: string[];
}

/** Formats a key path as in JavaScript, such as `sidebar.entries[2]`. */
export function formatKeyPath(path: KeyPath): string {
  const steps = path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${String(step)}`));
  return steps.join('').replace(/^\./, '');
}

/** Finds the keys that the schema does not know, each with the keys that are valid in its place. */
export function findUnknownKeys(
  value: unknown,
  schema: z.core.$ZodType = configSchema,
  path: KeyPath = [],
): UnknownKey[] {
  if (
    schema instanceof z.ZodOptional ||
    schema instanceof z.ZodReadonly ||
    schema instanceof z.ZodLazy
  ) {
    return findUnknownKeys(value, schema.unwrap(), path);
  }
  if (schema instanceof z.ZodUnion) {
    const chosen = schema.options.find((option) => z.safeParse(option, value).success);
    return chosen ? findUnknownKeys(value, chosen, path) : [];
  }
  const entries: [string | number, unknown][] = Array.isArray(value)
    ? [...value.entries()]
    : Object.entries(isObject(value) ? value : {});
  return entries.flatMap(([key, child]) => {
    const childSchema = getChildSchema(schema, key);
    if (childSchema) return findUnknownKeys(child, childSchema, [...path, key]);
    if (!(schema instanceof z.ZodObject)) return [];
    return [{ path: [...path, key], known: Object.keys(schema.shape) }];
  });
}

function getChildSchema(
  schema: z.core.$ZodType,
  key: string | number,
): z.core.$ZodType | undefined {
  if (schema instanceof z.ZodArray) return schema.element;
  if (schema instanceof z.ZodTuple) return schema.def.items[Number(key)];
  if (schema instanceof z.ZodRecord) return schema.valueType;
  const known = schema instanceof z.ZodObject && Object.hasOwn(schema.shape, key);
  return known ? schema.shape[key] : undefined;
}

/** Of a union's failures, returns the one with the longest path, which is the most informative. */
function findDeepestIssue(issue: z.core.$ZodIssue): z.core.$ZodIssue {
  if (issue.code !== 'invalid_union') return issue;
  const [inner] = issue.errors
    .flat()
    .map(findDeepestIssue)
    .sort((a, b) => b.path.length - a.path.length);
  return inner?.path.length ? { ...inner, path: [...issue.path, ...inner.path] } : issue;
}

/** Returns an issue's message as the part of a sentence that follows "is not valid:". */
export function getIssueReason({ message }: z.core.$ZodIssue): string {
  return message.replace(/^Invalid (input|option): /, '');
}

function getIssueHint(issue: z.core.$ZodIssue): string | undefined {
  const { input } = issue;
  if (typeof input !== 'string') return undefined;
  if (issue.code === 'invalid_type' && issue.expected === 'array') {
    return `Write it as a list: [${JSON.stringify(input)}].`;
  }
  if (issue.code !== 'invalid_value') return undefined;
  return suggestCorrection(input, issue.values.map(String), '').hint;
}

/**
 * Throws a `UsageError` for the first invalid value. `locateKey` returns where a key is written.
 */
export function validateConfig(
  value: unknown,
  locateKey: (path: KeyPath) => string = () => 'config',
): UserConfig {
  const result = configSchema.safeParse(value, { reportInput: true });
  const [first] = result.error?.issues ?? [];
  if (!first) return result.data ?? {};
  const issue = findDeepestIssue(first);
  const what = issue.path.length > 0 ? `"${formatKeyPath(issue.path)}"` : 'The config';
  throw new UsageError(
    `${locateKey(issue.path)}: ${what} is not valid: ${getIssueReason(issue)}.`,
    getIssueHint(issue) || 'docs/config.md in the starspec package lists every key and its values.',
  );
}
