import { joinRef } from '@starspec/compiler/core/document.js';
import { textOfScalar, type JsonObject } from '@starspec/compiler/core/json.js';
import type { Contract, Operation, Schema } from '@starspec/compiler/readers/artifacts/artifact.js';
import { factsOf, oneLine, type Part, type Unit } from './unit.js';

type Role = Unit['role'];

/** The names in a type such as `(Kiln | Shelf)[]`. A schema's own name may hold those signs. */
export function namesInType(type: string): string[] {
  return [type, type.replace(/(\[\])+$/, ''), ...type.split(/ *[|&()[\]] */)];
}

function partOf(ref: string, kind: string, holder: string, row: JsonObject, role: Role): Part {
  const { summary, description, ...rest } = row;
  const wording = oneLine([summary, description].map(textOfScalar));
  return { ref, kind, holder, wording, facts: factsOf(rest), role };
}

/** Rows that share a name, as one body in two media types does, are told apart by their place. */
function rowParts(
  rows: readonly JsonObject[],
  kind: string,
  holder: string,
  roleOf: (row: JsonObject) => Role,
): Part[] {
  const taken = new Set<string>();
  return rows.map((row, index) => {
    const { name, status, ...rest } = row;
    const words = [status, name].flatMap((each) => textOfScalar(each) ?? []);
    let id = words.join('-') || (row.in === 'body' ? 'body' : kind);
    if (taken.has(id)) id += `-${textOfScalar(row.media ?? row.code ?? row.in) ?? index}`;
    taken.add(id);
    return partOf(`${holder}/${id.replaceAll('/', '-')}`, kind, holder, rest, roleOf(row));
  });
}

function operationParts(operation: Operation, document: string, messaging: boolean): Part[] {
  const { anchor, verb, name, fields, inputs, outputs } = operation;
  const ref = joinRef(document, anchor);
  // What a path calls its parameters never travels with a request.
  const route = oneLine([verb, name.replace(/\{[^}]*\}/g, '{}')]);
  const sent = (row: JsonObject): Role =>
    row.in === 'path' ? undefined : messaging ? 'shared' : 'input';
  // A failure that can no longer happen breaks nobody.
  const received = ({ status }: JsonObject): Role =>
    /^([45]|error)/.test(String(status)) ? undefined : 'output';
  return [
    partOf(ref, 'operation', document, { ...fields, route }, 'endpoint'),
    ...rowParts(inputs, messaging ? 'message' : 'parameter', ref, sent),
    ...rowParts(outputs, 'response', ref, received),
  ];
}

function schemaParts({ anchor, name, fields, properties }: Schema, document: string): Part[] {
  const ref = joinRef(document, anchor);
  return [
    { ...partOf(ref, 'schema', document, fields, undefined), typeName: name },
    ...rowParts(properties, 'property', ref, () => undefined),
  ];
}

/** A contract's operations and schemas. A schema is sent or received as its users are. */
export function contractUnits(contract: Contract, document: string): Part[] {
  const messaging = contract.protocol === 'asyncapi';
  const operations = contract.operations.flatMap((each) =>
    operationParts(each, document, messaging),
  );
  const schemas = new Map(contract.schemas.map((each) => [each.name, schemaParts(each, document)]));
  const all = [...operations, ...[...schemas.values()].flat()];
  const usedBy = ({ facts }: Part): Part[][] =>
    [...facts]
      .flatMap(([key, type]) => (/(^|\.)type$/.test(key) ? namesInType(type) : []))
      .flatMap((name) => (schemas.has(name) ? [schemas.get(name) ?? []] : []));
  for (const part of all) part.uses = usedBy(part).flatMap(([schema]) => schema?.ref ?? []);

  // In a file of nothing but schemas, any of them may travel either way.
  if (operations.length === 0) for (const part of all) part.role = 'shared';
  const queue = operations.filter(({ role }) => role && role !== 'endpoint');
  for (const user of queue) {
    for (const part of usedBy(user).flat()) {
      if (part.role === user.role || part.role === 'shared') continue;
      part.role = part.role ? 'shared' : user.role;
      queue.push(part);
    }
  }
  return all;
}
