// JSON Schemas as flat rows: a type in a few words, and a list of properties.
import { posix } from 'node:path';
import { isObject, listOf, textOfScalar, type JsonObject } from '../../../core/json.js';
import { kebab } from '../../../core/words.js';
import type { Schema } from '../artifact.js';
import { childOf, omit } from '../data.js';
import type { Draft } from '../draft.js';
import { partAt, partsOf, placeKey, refOf, type Part, type References } from './references.js';

const JOINERS = { allOf: ' & ', oneOf: ' | ', anyOf: ' | ' };

export class Schemas {
  readonly all: Schema[] = [];
  private readonly names = new Map<string, string>();
  /** Schemas are read from a queue, so that a long chain of `$ref`s needs no deep recursion. */
  private readonly queue: [Schema, Part][] = [];

  constructor(
    private readonly references: References,
    private readonly draft: Draft,
  ) {}

  /** Lists a schema, once, and returns the name that it goes by. */
  name(part: Part, wanted: string): string {
    const known = this.names.get(placeKey(part));
    if (known !== undefined) return known;
    this.names.set(placeKey(part), wanted);
    this.references.use(part);
    const at = part.keyAt([]);
    const anchor = this.draft.anchor(`schema-${kebab(wanted)}`, 'schema', wanted, at);
    const schema = { anchor, name: wanted, fields: {}, properties: [] };
    this.all.push(schema);
    this.queue.push([schema, part]);
    return wanted;
  }

  /** A schema as the fields of a row. One with properties is listed apart, under `name`. */
  describe(part: Part, name: string): JsonObject {
    const { value } = part;
    if (!isObject(value)) return value === null ? {} : { type: value };
    const ref = refOf(part);
    if (ref !== undefined) {
      const target = this.references.target(ref, part.file);
      const last = target && (target.path.at(-1) ?? posix.parse(target.file).name);
      return { type: target ? this.name(target, String(last)) : ref, ...omit(value, '$ref') };
    }
    return isObject(value.properties) ? { type: this.name(part, name) } : this.plain(part, name);
  }

  finish(): Schema[] {
    for (const [schema, part] of this.queue) {
      const required = childOf(part.value, 'required');
      const properties = isObject(childOf(part.value, 'properties'));
      const rest = {
        ...part,
        value: omit(part.value, 'properties', ...(Array.isArray(required) ? ['required'] : [])),
      };
      schema.fields = properties ? this.plain(rest, schema.name) : this.describe(part, schema.name);
      schema.properties = partsOf(partAt(part, 'properties')).map(([name, property]) => ({
        name,
        ...this.describe(property, `${schema.name}.${name}`),
        ...(listOf(required).includes(name) && { required: true }),
      }));
    }
    return this.all;
  }

  private plain(part: Part, name: string): JsonObject {
    const fields = omit(part.value);
    if (Array.isArray(fields.type))
      fields.type = fields.type.map((each) => textOfScalar(each) ?? 'null').join(' | ');
    if (fields.type === 'array' && isObject(fields.items)) {
      const { type, ...items } = this.describe(partAt(part, 'items'), `${name} item`);
      const inner = textOfScalar(type) ?? 'any';
      const rest = {
        ...omit(fields, 'items'),
        type: /[|&]/.test(inner) ? `(${inner})[]` : `${inner}[]`,
      };
      return Object.keys(items).length > 0 ? { ...rest, items } : rest;
    }
    for (const [key, joiner] of Object.entries(JOINERS)) {
      if (!Array.isArray(fields[key])) continue;
      const options = partsOf(partAt(part, key)).map(([index, option]) =>
        this.describe(option, `${name} ${Number(index) + 1}`),
      );
      const types = options.map(
        (option) => Object.keys(option).length === 1 && textOfScalar(option.type),
      );
      if (types.every(Boolean)) return { ...omit(fields, key), type: types.join(joiner) };
      fields[key] = options;
    }
    return fields;
  }
}
