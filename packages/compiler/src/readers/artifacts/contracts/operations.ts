import { textOfScalar, type JsonObject } from '../../../core/json.js';
import { kebab } from '../../../core/words.js';
import type { Data } from '../../yaml.js';
import type { Operation } from '../artifact.js';
import { linkValues } from '../data-links.js';
import { isFlat, omit, pick } from '../data.js';
import type { Draft } from '../draft.js';
import { kindOfKey, typesOfKind } from '../link-keys.js';
import { partAt, References, type Part } from './references.js';
import { Schemas } from './schemas.js';

/** The kind of link that `x-story` and the like hold. */
function kindOfExtension(key: string): string | undefined {
  const kind = /^x-/i.test(key) ? kindOfKey(key.slice(2)) : undefined;
  return kind && typesOfKind(kind) ? kind : undefined;
}

type Parts = Partial<Omit<Operation, 'anchor'>> & Pick<Operation, 'name' | 'fields'>;

/** Gathers the operations of one contract, whatever its protocol. */
export class Operations {
  readonly all: Operation[] = [];
  readonly references: References;
  readonly schemas: Schemas;

  constructor(
    data: Data,
    private readonly draft: Draft,
  ) {
    this.references = new References(data, draft);
    this.schemas = new Schemas(this.references, draft);
  }

  /** `parts` are the operation's own data, then the path or channel whose links it shares. */
  add(
    parts: [Part, ...Part[]],
    { verb, name, fields, aliases = [], inputs = [], outputs = [] }: Parts,
  ): void {
    const title = verb ? `${verb} ${name}` : name;
    const anchor = this.draft.anchor(kebab(title), 'operation', title, parts[0].keyAt([]));
    const linkKeys = new Set<string>();
    for (const part of parts) {
      for (const key of Object.keys(pick(part.value, (_, value) => isFlat(value)))) {
        const kind = kindOfExtension(key);
        if (!kind || linkKeys.has(key)) continue;
        linkKeys.add(key);
        linkValues(kind, partAt(part, key), this.draft.links, anchor);
      }
    }
    this.all.push({
      anchor,
      verb,
      name,
      aliases,
      fields: omit(fields, ...linkKeys),
      inputs,
      outputs,
    });
  }

  /** A parameter, result or message as one row, with its schema's type in place of the schema. */
  row(written: Part, schemaKey: string, name: string): JsonObject {
    const part = this.references.follow(written);
    const scalar = textOfScalar(part.value);
    if (scalar !== undefined) return { type: scalar };
    return {
      ...this.schemas.describe(partAt(part, schemaKey), name),
      ...omit(part.value, schemaKey),
    };
  }
}
