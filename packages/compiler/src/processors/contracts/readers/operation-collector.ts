import { scalarToText, type JsonObject } from '../../../core/json.js';
import { toKebabCase } from '../../../core/words.js';
import type { ParsedData } from '../../../readers/syntax/yaml.js';
import {
  getLinkKind,
  getLinkTargetTypes,
  isFlat,
  linkValues,
  omit,
  pick,
  type ArtifactDraft,
} from '../../artifacts/index.js';
import type { ContractOperation } from './contract-model.js';
import { getContractNode, RefResolver, type ContractNode } from './ref-resolver.js';
import { SchemaCollector } from './schema-collector.js';

/** Returns the kind of link that an extension key such as `x-story` holds. */
function getExtensionLinkKind(key: string): string | undefined {
  const kind = /^x-/i.test(key) ? getLinkKind(key.slice(2)) : undefined;
  return kind && getLinkTargetTypes(kind) ? kind : undefined;
}

type OperationInput = Partial<Omit<ContractOperation, 'anchor'>> &
  Pick<ContractOperation, 'name' | 'fields'>;

/** Gathers the operations of one contract, whatever its protocol. */
export class OperationCollector {
  readonly all: ContractOperation[] = [];
  readonly references: RefResolver;
  readonly schemas: SchemaCollector;

  constructor(
    data: ParsedData,
    private readonly draft: ArtifactDraft,
  ) {
    this.references = new RefResolver(data, draft);
    this.schemas = new SchemaCollector(this.references, draft);
  }

  /**
   * The first of `parts` is the operation's own data. The others are the path or channel whose
   * links it inherits.
   */
  add(
    parts: [ContractNode, ...ContractNode[]],
    { verb, name, fields, aliases = [], inputs = [], outputs = [] }: OperationInput,
  ): void {
    const title = verb ? `${verb} ${name}` : name;
    const anchor = this.draft.anchor(toKebabCase(title), 'operation', title, parts[0].keyAt([]));
    const linkKeys = new Set<string>();
    for (const part of parts) {
      for (const key of Object.keys(pick(part.value, (_, value) => isFlat(value)))) {
        const kind = getExtensionLinkKind(key);
        if (!kind || linkKeys.has(key)) continue;
        linkKeys.add(key);
        linkValues(kind, getContractNode(part, key), this.draft.links, anchor);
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

  /**
   * Converts a parameter, result or message to one row, with its schema's type in place of the
   * schema.
   */
  toRow(written: ContractNode, schemaKey: string, name: string): JsonObject {
    const part = this.references.follow(written);
    const scalar = scalarToText(part.value);
    if (scalar !== undefined) return { type: scalar };
    return {
      ...this.schemas.describe(getContractNode(part, schemaKey), name),
      ...omit(part.value, schemaKey),
    };
  }
}
