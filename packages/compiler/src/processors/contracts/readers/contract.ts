import type { Json } from '../../../core/json.js';
import type { ParsedData } from '../../../readers/syntax/yaml.js';
import { getJsonChild, type ArtifactDraft } from '../../artifacts/index.js';
import { readAsyncApi } from './asyncapi.js';
import type { Contract } from './contract-model.js';
import { readEndpoints, readMethods } from './methods.js';
import { readOpenApi } from './openapi.js';
import { OperationCollector } from './operation-collector.js';
import { getContractEntries, getContractNode } from './ref-resolver.js';

const READERS = {
  openapi: readOpenApi,
  asyncapi: readAsyncApi,
  'json-rpc': readMethods,
  custom: readEndpoints,
};

/** Returns the protocol that a top-level key such as `openapi` or `asyncapi` declares. */
export function findDeclaredProtocol(value: Json): Contract['protocol'] | undefined {
  if (getJsonChild(value, 'openapi') ?? getJsonChild(value, 'swagger')) return 'openapi';
  if (getJsonChild(value, 'asyncapi')) return 'asyncapi';
  return getJsonChild(value, 'openrpc') ? 'json-rpc' : undefined;
}

function detectProtocol(value: Json): Contract['protocol'] {
  if (getJsonChild(value, 'methods')) return findDeclaredProtocol(value) ?? 'json-rpc';
  return findDeclaredProtocol(value) ?? (getJsonChild(value, 'paths') ? 'openapi' : 'custom');
}

/**
 * Reads the operations and schemas of a contract, and returns them with the rest of `content`,
 * which they do not cover.
 */
export function readContract(
  data: ParsedData,
  content: Json,
  draft: ArtifactDraft,
): { content: Json; contract?: Contract } {
  const protocol = detectProtocol(data.value);
  const operations = new OperationCollector(data, draft);
  const { references, schemas } = operations;
  for (const schemaPath of [['components', 'schemas'], ['definitions'], ['$defs']]) {
    for (const [name, part] of getContractEntries(getContractNode(references.root, ...schemaPath)))
      schemas.name(part, String(name));
  }
  READERS[protocol](operations);
  const contract = { protocol, operations: operations.all, schemas: schemas.finish() };
  references.check();
  return { content: references.omitUsed(content) ?? {}, contract };
}
