// Evaluates `$variables` and Markdoc's built-in functions. No other function can be called.
import type { Function as Call, Variable } from '@markdoc/markdoc';
import { isObject } from '../../core/json.js';
import { loadMarkdoc } from '../../core/libraries.js';
import type { Position } from '../../core/position.js';
import { suggestCorrection } from '../../core/suggest.js';
import { formatSeries } from '../../core/words.js';
import type { ReadingState } from './reading-state.js';

/**
 * How a variable is used, which decides whether an undefined one is an error, a warning or allowed.
 */
export type VariableUse = 'value' | 'condition' | 'optional';

function lookUp(
  { path }: Variable,
  at: Position,
  use: VariableUse,
  reading: ReadingState,
): unknown {
  let value: unknown = reading.variables;
  for (const step of path) {
    const parent = (typeof value === 'object' && value) || {};
    if (Object.hasOwn(parent, step)) {
      value = Reflect.get(parent, step);
      continue;
    }
    // A condition may test a key that only some documents have in their front matter.
    if (use === 'optional' || (use === 'condition' && path[0] === 'frontmatter')) return undefined;
    const place = path[0] === 'frontmatter' ? 'the front matter' : '"variables" in the config';
    reading.report({
      code: 'unknown-variable',
      at,
      severity: use === 'condition' ? 'warning' : undefined,
      message: `$${path.join('.')} is not defined.`,
      ...suggestCorrection(String(step), Object.keys(parent), `Add it to ${place}.`),
    });
    return undefined;
  }
  return value;
}

function callFunction(
  { name, parameters }: Call,
  at: Position,
  use: VariableUse,
  reading: ReadingState,
): unknown {
  const functions = new Map(Object.entries(loadMarkdoc().functions));
  const known = functions.get(name);
  if (!known) {
    reading.report({
      code: 'unknown-variable',
      at,
      message: `There is no function ${name}().`,
      ...suggestCorrection(
        name,
        functions.keys(),
        `Use ${formatSeries([...functions.keys()], 'or')}.`,
      ),
    });
    return undefined;
  }
  const values = evaluateValue(parameters, at, name === 'default' ? 'optional' : use, reading);
  return known.transform?.(isObject(values) ? values : {}, {});
}

export function evaluateValue(
  value: unknown,
  at: Position,
  use: VariableUse,
  reading: ReadingState,
): unknown {
  if (typeof value !== 'object' || value === null) return value;
  const { Ast } = loadMarkdoc();
  if (value instanceof Ast.Variable) return lookUp(value, at, use, reading);
  if (value instanceof Ast.Function) return callFunction(value, at, use, reading);
  const evaluateInner = (inner: unknown): unknown => evaluateValue(inner, at, use, reading);
  if (Array.isArray(value)) return value.map(evaluateInner);
  return Object.fromEntries(
    Object.entries(value).map(([key, inner]) => [key, evaluateInner(inner)]),
  );
}
