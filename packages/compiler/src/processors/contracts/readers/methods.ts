// JSON-RPC methods, and the endpoints of contracts that follow no standard.
import { isObject, scalarToText, type JsonObject } from '../../../core/json.js';
import { getJsonChild, omit } from '../../artifacts/index.js';
import { HTTP_METHODS } from '../../domains/index.js';
import type { OperationCollector } from './operation-collector.js';
import {
  getContractEntries,
  getContractNode,
  getRefString,
  type ContractNode,
} from './ref-resolver.js';

const ROUTE = new RegExp(`^(${HTTP_METHODS.join('|')})\\s+(/\\S*)$`, 'i');

/** Accepts a list of named entries, a map of them, or one schema that describes them all. */
function toRows(part: ContractNode, label: string, operations: OperationCollector): JsonObject[] {
  const isSchema =
    isObject(getJsonChild(part.value, 'properties')) || getRefString(part) !== undefined;
  if (isSchema) return [operations.schemas.describe(part, label)];
  if (typeof part.value === 'string') return [{ type: part.value }];
  return getContractEntries(part).map(([key, entry]) => {
    if (typeof key === 'number' && typeof entry.value === 'string') return { name: entry.value };
    const row = operations.toRow(entry, 'schema', `${label} ${key}`);
    return typeof key === 'string' ? { name: key, ...row } : row;
  });
}

function toResultRows(
  part: ContractNode,
  label: string,
  operations: OperationCollector,
): JsonObject[] {
  if (part.value === null) return [];
  const isDescriptor =
    getJsonChild(operations.references.follow(part, false).value, 'schema') !== undefined;
  const row = isDescriptor
    ? operations.toRow(part, 'schema', label)
    : operations.schemas.describe(part, label);
  return [{ status: 'result', ...row }];
}

export function readMethods(operations: OperationCollector): void {
  const { references } = operations;
  const methods = getContractNode(references.root, 'methods');
  const all = getContractEntries(methods).map(([key, written]) => {
    const part = references.follow(written);
    const name =
      typeof key === 'string' ? key : scalarToText(getJsonChild(part.value, 'name') ?? part.value);
    return { part, name };
  });
  if (all.some(({ name }) => name === undefined)) return;
  for (const { part, name = '' } of all) {
    const errors = toRows(getContractNode(part, 'errors'), `${name} error`, operations);
    const note = typeof part.value === 'string' && part.value !== name && { summary: part.value };
    operations.add([part], {
      name,
      fields: { ...note, ...omit(part.value, 'name', 'params', 'result', 'errors') },
      inputs: toRows(getContractNode(part, 'params'), `${name} params`, operations),
      outputs: [
        ...toResultRows(getContractNode(part, 'result'), `${name} result`, operations),
        ...errors.map((row) => ({ status: 'error', ...row })),
      ],
    });
  }
  references.use(methods);
}

function parseRoute(
  key: string | number,
  { value }: ContractNode,
): { verb: string; name: string } | undefined {
  const [
    ,
    verb = scalarToText(getJsonChild(value, 'method')),
    name = scalarToText(getJsonChild(value, 'path')),
  ] = ROUTE.exec(String(key)) ?? [];
  return verb && name && isObject(value) ? { verb: verb.toUpperCase(), name } : undefined;
}

/** Reads endpoints from any top-level list or map in which every entry has a method and a path. */
export function readEndpoints(operations: OperationCollector): void {
  const { references } = operations;
  for (const [, section] of getContractEntries(references.root)) {
    const entries = getContractEntries(section).map(([key, part]) => ({
      key,
      part,
      route: parseRoute(key, part),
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
