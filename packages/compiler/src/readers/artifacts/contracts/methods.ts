// JSON-RPC methods, and the endpoints of contracts that follow no standard.
import { isObject, textOfScalar, type JsonObject } from '../../../core/json.js';
import { childOf, omit } from '../data.js';
import { HTTP_METHODS } from '../link-text.js';
import type { Operations } from './operations.js';
import { partAt, partsOf, refOf, type Part } from './references.js';

const ROUTE = new RegExp(`^(${HTTP_METHODS.join('|')})\\s+(/\\S*)$`, 'i');

/** A list of named things, a map of them, or one schema for them all. */
function rowsOf(part: Part, label: string, operations: Operations): JsonObject[] {
  const isSchema = isObject(childOf(part.value, 'properties')) || refOf(part) !== undefined;
  if (isSchema) return [operations.schemas.describe(part, label)];
  if (typeof part.value === 'string') return [{ type: part.value }];
  return partsOf(part).map(([key, entry]) => {
    if (typeof key === 'number' && typeof entry.value === 'string') return { name: entry.value };
    const row = operations.row(entry, 'schema', `${label} ${key}`);
    return typeof key === 'string' ? { name: key, ...row } : row;
  });
}

function resultOf(part: Part, label: string, operations: Operations): JsonObject[] {
  if (part.value === null) return [];
  const isDescriptor =
    childOf(operations.references.follow(part, false).value, 'schema') !== undefined;
  const row = isDescriptor
    ? operations.row(part, 'schema', label)
    : operations.schemas.describe(part, label);
  return [{ status: 'result', ...row }];
}

export function readMethods(operations: Operations): void {
  const { references } = operations;
  const methods = partAt(references.root, 'methods');
  const all = partsOf(methods).map(([key, written]) => {
    const part = references.follow(written);
    const name =
      typeof key === 'string' ? key : textOfScalar(childOf(part.value, 'name') ?? part.value);
    return { part, name };
  });
  if (all.some(({ name }) => name === undefined)) return;
  for (const { part, name = '' } of all) {
    const errors = rowsOf(partAt(part, 'errors'), `${name} error`, operations);
    const note = typeof part.value === 'string' && part.value !== name && { summary: part.value };
    operations.add([part], {
      name,
      fields: { ...note, ...omit(part.value, 'name', 'params', 'result', 'errors') },
      inputs: rowsOf(partAt(part, 'params'), `${name} params`, operations),
      outputs: [
        ...resultOf(partAt(part, 'result'), `${name} result`, operations),
        ...errors.map((row) => ({ status: 'error', ...row })),
      ],
    });
  }
  references.use(methods);
}

function routeOf(
  key: string | number,
  { value }: Part,
): { verb: string; name: string } | undefined {
  const [
    ,
    verb = textOfScalar(childOf(value, 'method')),
    name = textOfScalar(childOf(value, 'path')),
  ] = ROUTE.exec(String(key)) ?? [];
  return verb && name && isObject(value) ? { verb: verb.toUpperCase(), name } : undefined;
}

/** Any top-level list or map in which every entry has a method and a path. */
export function readEndpoints(operations: Operations): void {
  const { references } = operations;
  for (const [, section] of partsOf(references.root)) {
    const entries = partsOf(section).map(([key, part]) => ({
      key,
      part,
      route: routeOf(key, part),
    }));
    if (entries.length === 0 || entries.some(({ route }) => !route)) continue;
    for (const { key, part, route } of entries) {
      const id = typeof key === 'string' && !ROUTE.test(key) && { operationId: key };
      if (route)
        operations.add([part], {
          ...route,
          fields: { ...id, ...omit(part.value, 'method', 'path') },
        });
    }
    references.use(section);
  }
}
