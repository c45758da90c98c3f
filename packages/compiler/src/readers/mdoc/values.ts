// Works out `$variables` and Markdoc's own functions. Nothing else can be called.
import type { Function as Call, Variable } from '@markdoc/markdoc';
import { isObject } from '../../core/json.js';
import { markdoc } from '../../core/libraries.js';
import type { Position } from '../../core/position.js';
import { didYouMean } from '../../core/suggest.js';
import { series } from '../../core/words.js';
import type { Reading } from './reading.js';

/** How much an undefined variable matters where it is used. */
export type Use = 'value' | 'condition' | 'optional';

function lookUp({ path }: Variable, at: Position, use: Use, reading: Reading): unknown {
  let value: unknown = reading.variables;
  for (const step of path) {
    const holder = (typeof value === 'object' && value) || {};
    if (Object.hasOwn(holder, step)) {
      value = Reflect.get(holder, step);
      continue;
    }
    // A condition may well ask about a key that only some front matter has.
    if (use === 'optional' || (use === 'condition' && path[0] === 'frontmatter')) return undefined;
    const place = path[0] === 'frontmatter' ? 'the front matter' : '"variables" in the config';
    reading.report({
      code: 'unknown-variable',
      at,
      severity: use === 'condition' ? 'warning' : undefined,
      message: `$${path.join('.')} is not defined.`,
      ...didYouMean(String(step), Object.keys(holder), `Add it to ${place}.`),
    });
    return undefined;
  }
  return value;
}

function call({ name, parameters }: Call, at: Position, use: Use, reading: Reading): unknown {
  const functions = new Map(Object.entries(markdoc().functions));
  const known = functions.get(name);
  if (!known) {
    reading.report({
      code: 'unknown-variable',
      at,
      message: `There is no function ${name}().`,
      ...didYouMean(name, functions.keys(), `Use ${series([...functions.keys()], 'or')}.`),
    });
    return undefined;
  }
  const values = evaluate(parameters, at, name === 'default' ? 'optional' : use, reading);
  return known.transform?.(isObject(values) ? values : {}, {});
}

export function evaluate(value: unknown, at: Position, use: Use, reading: Reading): unknown {
  if (typeof value !== 'object' || value === null) return value;
  const { Ast } = markdoc();
  if (value instanceof Ast.Variable) return lookUp(value, at, use, reading);
  if (value instanceof Ast.Function) return call(value, at, use, reading);
  const each = (inner: unknown): unknown => evaluate(inner, at, use, reading);
  if (Array.isArray(value)) return value.map(each);
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, each(inner)]));
}

export function asText(value: unknown): string {
  if (Array.isArray(value)) return value.map(asText).join(', ');
  return isObject(value) ? JSON.stringify(value) : String(value ?? '');
}
