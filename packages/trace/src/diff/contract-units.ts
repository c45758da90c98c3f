import { scalarToText, type JsonObject } from '@starspec/compiler/base';
import { joinRef } from '@starspec/compiler/core';
import type { Contract, ContractOperation, ContractSchema } from '@starspec/compiler/processors';
import { flattenToFacts, joinOnOneLine, type DiffUnit, type UnlocatedUnit } from './unit.js';

type Role = DiffUnit['role'];

/**
 * Lists the possible schema names in a type such as `(Kiln | Shelf)[]`. The unsplit type is
 * included, because a schema's own name may contain those characters.
 */
export function listNamesInType(type: string): string[] {
  return [type, type.replace(/(\[\])+$/, ''), ...type.split(/ *[|&()[\]] */)];
}

function createUnit(
  ref: string,
  kind: string,
  holder: string,
  row: JsonObject,
  role: Role,
): UnlocatedUnit {
  const { summary, description, ...rest } = row;
  const wording = joinOnOneLine([summary, description].map(scalarToText));
  return { ref, kind, holder, wording, facts: flattenToFacts(rest), role };
}

/**
 * Rows that share a name, such as one body in two media types, get a suffix: their media type,
 * code, location or index.
 */
function createRowUnits(
  rows: readonly JsonObject[],
  kind: string,
  holder: string,
  getRole: (row: JsonObject) => Role,
): UnlocatedUnit[] {
  const taken = new Set<string>();
  return rows.map((row, index) => {
    const { name, status, ...rest } = row;
    const words = [status, name].flatMap((each) => scalarToText(each) ?? []);
    let id = words.join('-') || (row.in === 'body' ? 'body' : kind);
    if (taken.has(id)) id += `-${scalarToText(row.media ?? row.code ?? row.in) ?? index}`;
    taken.add(id);
    return createUnit(`${holder}/${id.replaceAll('/', '-')}`, kind, holder, rest, getRole(row));
  });
}

function createOperationUnits(
  operation: ContractOperation,
  document: string,
  messaging: boolean,
): UnlocatedUnit[] {
  const { anchor, verb, name, fields, inputs, outputs } = operation;
  const ref = joinRef(document, anchor);
  // The names of path parameters are never sent in a request, so they are not part of the route.
  const route = joinOnOneLine([verb, name.replace(/\{[^}]*\}/g, '{}')]);
  const getInputRole = (row: JsonObject): Role =>
    row.in === 'path' ? undefined : messaging ? 'shared' : 'input';
  // Error responses have no role, because removing one breaks no caller.
  const getOutputRole = ({ status }: JsonObject): Role =>
    /^([45]|error)/.test(String(status)) ? undefined : 'output';
  return [
    createUnit(ref, 'operation', document, { ...fields, route }, 'endpoint'),
    ...createRowUnits(inputs, messaging ? 'message' : 'parameter', ref, getInputRole),
    ...createRowUnits(outputs, 'response', ref, getOutputRole),
  ];
}

function createSchemaUnits(
  { anchor, name, fields, properties }: ContractSchema,
  document: string,
): UnlocatedUnit[] {
  const ref = joinRef(document, anchor);
  return [
    { ...createUnit(ref, 'schema', document, fields, undefined), typeName: name },
    ...createRowUnits(properties, 'property', ref, () => undefined),
  ];
}

/**
 * Collects a contract's operations and schemas. A schema takes its role, sent or received, from the
 * items that use it.
 */
export function collectContractUnits(contract: Contract, document: string): UnlocatedUnit[] {
  const messaging = contract.protocol === 'asyncapi';
  const operations = contract.operations.flatMap((each) =>
    createOperationUnits(each, document, messaging),
  );
  const schemas = new Map(
    contract.schemas.map((each) => [each.name, createSchemaUnits(each, document)]),
  );
  const all = [...operations, ...[...schemas.values()].flat()];
  const findUsedSchemas = ({ facts }: UnlocatedUnit): UnlocatedUnit[][] =>
    [...facts]
      .flatMap(([key, type]) => (/(^|\.)type$/.test(key) ? listNamesInType(type) : []))
      .flatMap((name) => (schemas.has(name) ? [schemas.get(name) ?? []] : []));
  for (const part of all)
    part.uses = findUsedSchemas(part).flatMap(([schema]) => schema?.ref ?? []);

  // In a file with only schemas, any of them may be sent or received.
  if (operations.length === 0) for (const part of all) part.role = 'shared';
  const queue = operations.filter(({ role }) => role && role !== 'endpoint');
  for (const user of queue) {
    for (const part of findUsedSchemas(user).flat()) {
      if (part.role === user.role || part.role === 'shared') continue;
      part.role = part.role ? 'shared' : user.role;
      queue.push(part);
    }
  }
  return all;
}
