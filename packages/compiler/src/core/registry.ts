import type { AggregateProcessor } from './aggregate-processor.js';
import { describeAttributes, type AttributeSpec } from './attributes.js';
import { CORE_CODES, type Codes } from './codes.js';
import type { ItemContext } from './context-rules.js';
import type { DocumentType, Plugin, Rule, Section } from './plugin.js';
import type { Reader } from './reader.js';
import type { Resolver } from './resolver.js';
import type { TagProcessor } from './tag-processor.js';

/** A plugin that replaces a tag to change its look should not change what the tag means. */
const INHERITED_BY_TAGS = ['context', 'diff', 'scopeFrom', 'keepsAnchor', 'suggestId'] as const;

/** Gives a declaration those `keys` of the one that it replaces that it does not set itself. */
function inherit<T extends object>(own: T, replaced: T | undefined, keys: readonly (keyof T)[]): T {
  if (!replaced) return own;
  const merged = Object.create(own) as T;
  for (const key of keys) if (own[key] === undefined) merged[key] = replaced[key];
  return merged;
}

/**
 * Everything that the plugins declare. A later plugin's entry replaces an earlier one of the same
 * name.
 */
export class Registry {
  readonly tags = new Map<string, TagProcessor<unknown>>();
  readonly types = new Map<string, DocumentType>();
  readonly aggregates = new Map<string, AggregateProcessor>();
  /** In the order in which they are tried: a later plugin's first. It is not public API. */
  readonly readers: Reader[] = [];
  readonly resolvers = new Map<string, Resolver>();
  readonly itemKinds = new Map<string, ItemContext>();
  readonly codes: Codes = { ...CORE_CODES };
  readonly rules: Rule[] = [];
  readonly sections: Section[] = [];
  private readonly attributes = new Map<string, AttributeSpec[]>();

  constructor(plugins: readonly Plugin[]) {
    for (const plugin of plugins) {
      for (const tag of plugin.tags ?? [])
        this.tags.set(tag.name, inherit(tag, this.tags.get(tag.name), INHERITED_BY_TAGS));
      for (const type of plugin.documentTypes ?? [])
        this.types.set(type.name, inherit(type, this.types.get(type.name), ['context']));
      for (const [kind, context] of Object.entries(plugin.itemKinds ?? {}))
        this.itemKinds.set(kind, context);
      for (const aggregate of plugin.aggregates ?? []) this.aggregates.set(aggregate.id, aggregate);
      this.readers.unshift(...(plugin.readers ?? []));
      for (const [form, resolver] of Object.entries(plugin.resolvers ?? {})) {
        this.resolvers.set(form, resolver);
      }
      Object.assign(this.codes, plugin.codes);
      this.rules.push(...(plugin.rules ?? []));
      this.sections.push(...(plugin.sections ?? []));
    }
  }

  attributesOf(tag: string): AttributeSpec[] {
    let specs = this.attributes.get(tag);
    if (!specs) {
      specs = describeAttributes(this.tags.get(tag)?.attributes);
      this.attributes.set(tag, specs);
    }
    return specs;
  }

  /** The attribute that names a tag, if it has one. */
  identityOf(tag: string): string | undefined {
    const identity = this.tags.get(tag)?.identity ?? 'id';
    return this.attributesOf(tag).find((spec) => spec.name === identity)?.name;
  }

  /** The tags that name this one as a parent. */
  childrenOf(tag: string): TagProcessor<unknown>[] {
    return [...this.tags.values()].filter((child) => child.parents?.includes(tag));
  }

  /** A type by its name in any letter case, or by an older name. */
  typeNamed(name: string): DocumentType | undefined {
    const wanted = name.toLowerCase();
    return (
      this.types.get(wanted) ??
      [...this.types.values()].find((type) => type.older?.includes(wanted))
    );
  }

  getItemContext(kind: string): ItemContext | undefined {
    return this.tags.get(kind)?.context ?? this.itemKinds.get(kind);
  }

  pluralOf(type: string): string {
    return this.types.get(type)?.plural ?? type;
  }
}
