import { flattenToFacts, joinOnOneLine, listNamesInType } from '../../core/diff-facts.js';
import type { DiffItem } from '../../core/diff.js';
import { scalarToText, type JsonObject } from '../../core/json.js';
import { defineSection } from '../../core/plugin.js';
import { explainContractBreak } from './diff-breaks.js';
import type { Contract, ContractOperation, ContractSchema } from './readers/contract-model.js';

type Role = DiffItem['role'];

function createItem(anchor: string, kind: string, row: JsonObject, role: Role): DiffItem {
  const { summary, description, ...fields } = row;
  const text = joinOnOneLine([summary, description].map(scalarToText));
  return { anchor, kind, text, fields, role, explainBreak: explainContractBreak };
}

/**
 * Rows that share a name, such as one body in two media types, get a suffix: their media type,
 * code, location or index.
 */
function createRowItems(
  rows: readonly JsonObject[],
  kind: string,
  parent: string,
  getRole: (row: JsonObject) => Role,
): DiffItem[] {
  const taken = new Set<string>();
  return rows.map((row, index) => {
    const { name, status, ...rest } = row;
    const words = [status, name].flatMap((each) => scalarToText(each) ?? []);
    let id = words.join('-') || (row.in === 'body' ? 'body' : kind);
    if (taken.has(id)) id += `-${scalarToText(row.media ?? row.code ?? row.in) ?? index}`;
    taken.add(id);
    return createItem(`${parent}/${id.replaceAll('/', '-')}`, kind, rest, getRole(row));
  });
}

function createOperationItems(operation: ContractOperation, messaging: boolean): DiffItem[] {
  const { anchor, verb, name, fields, inputs, outputs } = operation;
  // The names of path parameters are never sent in a request, so they are not part of the route.
  const route = joinOnOneLine([verb, name.replace(/\{[^}]*\}/g, '{}')]);
  const getInputRole = (row: JsonObject): Role =>
    row.in === 'path' ? undefined : messaging ? 'shared' : 'sent';
  // Error responses have no role, because removing one breaks no caller.
  const getOutputRole = ({ status }: JsonObject): Role =>
    /^([45]|error)/.test(String(status)) ? undefined : 'received';
  return [
    {
      ...createItem(anchor, 'operation', { ...fields, route }, 'called'),
      address: route,
      alias: scalarToText(fields.operationId),
    },
    ...createRowItems(inputs, messaging ? 'message' : 'parameter', anchor, getInputRole),
    ...createRowItems(outputs, 'response', anchor, getOutputRole),
  ];
}

function createSchemaItems({ anchor, name, fields, properties }: ContractSchema): DiffItem[] {
  return [
    { ...createItem(anchor, 'schema', fields, undefined), typeName: name },
    ...createRowItems(properties, 'property', anchor, () => undefined),
  ];
}

/** A schema takes its role, sent or received, from the items that use it. */
function collectContractItems(contract: Contract): DiffItem[] {
  const messaging = contract.protocol === 'asyncapi';
  const operations = contract.operations.flatMap((each) => createOperationItems(each, messaging));
  const schemas = new Map(contract.schemas.map((each) => [each.name, createSchemaItems(each)]));
  const all = [...operations, ...[...schemas.values()].flat()];
  const findUsedSchemas = ({ fields }: DiffItem): DiffItem[][] =>
    [...flattenToFacts(fields)]
      .flatMap(([key, type]) => (/(^|\.)type$/.test(key) ? listNamesInType(type) : []))
      .flatMap((name) => (schemas.has(name) ? [schemas.get(name) ?? []] : []));
  for (const part of all)
    part.uses = findUsedSchemas(part).flatMap(([schema]) => schema?.anchor ?? []);

  // In a file with only schemas, any of them may be sent or received.
  if (operations.length === 0) for (const part of all) part.role = 'shared';
  const queue = operations.filter(({ role }) => role && role !== 'called');
  for (const user of queue) {
    for (const part of findUsedSchemas(user).flat()) {
      if (part.role === user.role || part.role === 'shared') continue;
      part.role = part.role ? 'shared' : user.role;
      queue.push(part);
    }
  }
  return all;
}

/** Gives `starspec diff` a contract's operations and schemas. */
export const contractDiffSection = defineSection({
  applies: ({ artifact }) => artifact?.contract !== undefined,
  diff: ({ artifact }) => ({
    items: artifact?.contract ? collectContractItems(artifact.contract) : [],
  }),
});
