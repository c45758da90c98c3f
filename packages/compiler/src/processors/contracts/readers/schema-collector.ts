// Flattens JSON Schemas into rows: a short type description and a list of properties.
import { posix } from 'node:path';
import { isObject, scalarToText, toArray, type JsonObject } from '../../../core/json.js';
import { toKebabCase } from '../../../core/words.js';
import { getJsonChild, omit, type ArtifactDraft } from '../../artifacts/index.js';
import type { ContractSchema } from './contract-model.js';
import {
  getContractEntries,
  getContractNode,
  getRefString,
  toLocationKey,
  type ContractNode,
  type RefResolver,
} from './ref-resolver.js';

const JOINERS = { allOf: ' & ', oneOf: ' | ', anyOf: ' | ' };

export class SchemaCollector {
  readonly all: ContractSchema[] = [];
  private readonly names = new Map<string, string>();
  /** Schemas are read from a queue, so that a long chain of `$ref`s needs no deep recursion. */
  private readonly queue: [ContractSchema, ContractNode][] = [];

  constructor(
    private readonly references: RefResolver,
    private readonly draft: ArtifactDraft,
  ) {}

  /** Registers a schema, unless it is registered already, and returns its name. */
  name(part: ContractNode, wanted: string): string {
    const known = this.names.get(toLocationKey(part));
    if (known !== undefined) return known;
    this.names.set(toLocationKey(part), wanted);
    this.references.use(part);
    const at = part.keyAt([]);
    const anchor = this.draft.anchor(`schema-${toKebabCase(wanted)}`, 'schema', wanted, at);
    const schema = { anchor, name: wanted, fields: {}, properties: [] };
    this.all.push(schema);
    this.queue.push([schema, part]);
    return wanted;
  }

  /**
   * Converts a schema to the fields of a row. A schema with properties is listed separately, under
   * `name`.
   */
  describe(part: ContractNode, name: string): JsonObject {
    const { value } = part;
    if (!isObject(value)) return value === null ? {} : { type: value };
    const ref = getRefString(part);
    if (ref !== undefined) {
      const target = this.references.resolve(ref, part.file);
      const last = target && (target.path.at(-1) ?? posix.parse(target.file).name);
      return { type: target ? this.name(target, String(last)) : ref, ...omit(value, '$ref') };
    }
    return isObject(value.properties)
      ? { type: this.name(part, name) }
      : this.describeInline(part, name);
  }

  finish(): ContractSchema[] {
    for (const [schema, part] of this.queue) {
      const required = getJsonChild(part.value, 'required');
      const properties = isObject(getJsonChild(part.value, 'properties'));
      const rest = {
        ...part,
        value: omit(part.value, 'properties', ...(Array.isArray(required) ? ['required'] : [])),
      };
      schema.fields = properties
        ? this.describeInline(rest, schema.name)
        : this.describe(part, schema.name);
      schema.properties = getContractEntries(getContractNode(part, 'properties')).map(
        ([name, property]) => ({
          name,
          ...this.describe(property, `${schema.name}.${name}`),
          ...(toArray(required).includes(name) && { required: true }),
        }),
      );
    }
    return this.all;
  }

  private describeInline(part: ContractNode, name: string): JsonObject {
    const fields = omit(part.value);
    if (Array.isArray(fields.type))
      fields.type = fields.type.map((each) => scalarToText(each) ?? 'null').join(' | ');
    if (fields.type === 'array' && isObject(fields.items)) {
      const { type, ...items } = this.describe(getContractNode(part, 'items'), `${name} item`);
      const inner = scalarToText(type) ?? 'any';
      const rest = {
        ...omit(fields, 'items'),
        type: /[|&]/.test(inner) ? `(${inner})[]` : `${inner}[]`,
      };
      return Object.keys(items).length > 0 ? { ...rest, items } : rest;
    }
    for (const [key, joiner] of Object.entries(JOINERS)) {
      if (!Array.isArray(fields[key])) continue;
      const options = getContractEntries(getContractNode(part, key)).map(([index, option]) =>
        this.describe(option, `${name} ${Number(index) + 1}`),
      );
      const types = options.map(
        (option) => Object.keys(option).length === 1 && scalarToText(option.type),
      );
      if (types.every(Boolean)) return { ...omit(fields, key), type: types.join(joiner) };
      fields[key] = options;
    }
    return fields;
  }
}
