import type { Json } from '../../../core/json.js';
import type { Data } from '../../yaml.js';
import type { Contract } from '../artifact.js';
import { childOf } from '../data.js';
import type { Draft } from '../draft.js';
import { readAsyncApi } from './asyncapi.js';
import { readEndpoints, readMethods } from './methods.js';
import { readOpenApi } from './openapi.js';
import { Operations } from './operations.js';
import { partAt, partsOf } from './references.js';

const READERS = {
  openapi: readOpenApi,
  asyncapi: readAsyncApi,
  'json-rpc': readMethods,
  custom: readEndpoints,
};

/** The standard that a file names at its top. */
export function standardOf(value: Json): Contract['protocol'] | undefined {
  if (childOf(value, 'openapi') ?? childOf(value, 'swagger')) return 'openapi';
  if (childOf(value, 'asyncapi')) return 'asyncapi';
  return childOf(value, 'openrpc') ? 'json-rpc' : undefined;
}

function protocolOf(value: Json): Contract['protocol'] {
  if (childOf(value, 'methods')) return standardOf(value) ?? 'json-rpc';
  return standardOf(value) ?? (childOf(value, 'paths') ? 'openapi' : 'custom');
}

/** The operations and schemas of a contract, and what they leave over of `content`. */
export function readContract(
  data: Data,
  content: Json,
  draft: Draft,
): { content: Json; contract?: Contract } {
  const protocol = protocolOf(data.value);
  const operations = new Operations(data, draft);
  const { references, schemas } = operations;
  for (const home of [['components', 'schemas'], ['definitions'], ['$defs']]) {
    for (const [name, part] of partsOf(partAt(references.root, ...home)))
      schemas.name(part, String(name));
  }
  READERS[protocol](operations);
  const contract = { protocol, operations: operations.all, schemas: schemas.finish() };
  references.check();
  return { content: references.unused(content) ?? {}, contract };
}
