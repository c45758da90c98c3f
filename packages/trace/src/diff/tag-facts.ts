// Reduces tags to the text and facts that are compared, as each tag's `diff` field directs.
import { compareCodes, groupBy } from '@starspec/compiler/base';
import {
  flattenToFacts,
  type Content,
  type Item,
  type Spec,
  type Tag,
  type TagDiff,
} from '@starspec/compiler/core';
import { extractWording } from '../lock/fingerprint.js';
import type { DiffUnit } from './unit.js';

type Facts = DiffUnit['facts'];

export function getTagDiff({ name }: Tag, spec: Spec): TagDiff {
  return spec.registry.tags.get(name)?.diff ?? {};
}

function removeItems(nodes: readonly Content[], spec: Spec): Content[] {
  return nodes.flatMap((node) => {
    if (node.type === 'tag' && (node.anchor || getTagDiff(node, spec).ignore)) return [];
    return 'children' in node
      ? ({ ...node, children: removeItems(node.children, spec) } as Content)
      : node;
  });
}

/** Returns the prose, without that of the items inside it and of the tags that are left out. */
export function extractOwnWording(nodes: readonly Content[], spec: Spec): string {
  return extractWording(removeItems(nodes, spec));
}

/** Leaves out the attribute that names the tag, because that is already in the ref. */
export function collectTagFacts(item: Item, scope: string | undefined, spec: Spec): Facts {
  const { tag } = item;
  const identity = spec.registry.identityOf(tag.name);
  const attributes = Object.entries(tag.attributes).filter(([key]) => key !== identity);
  const fields = { ...Object.fromEntries(attributes), scope };
  return flattenToFacts(getTagDiff(tag, spec).fields?.(fields, item) ?? fields);
}

function describeAnonymousTag(item: Item, spec: Spec): string {
  const { tag, parent } = item;
  const scope = tag.scope === (parent?.tag.scope ?? tag.scope) ? undefined : tag.scope;
  const facts = [...collectTagFacts(item, scope, spec)].sort(([a], [b]) => compareCodes(a, b));
  if (getTagDiff(tag, spec).asProse) {
    return facts.map(([key, value]) => (key === 'ref' ? value : `${key}=${value}`)).join(' ');
  }
  // The text is included to show which words the tag covers. Quotes keep the values apart.
  const wording = extractOwnWording(tag.children, spec);
  const parts = facts.map(([key, value]) => `${key}=${JSON.stringify(value)}`);
  return [...parts, ...(wording ? [JSON.stringify(wording)] : [])].join(' ') || 'present';
}

/** Tags without an anchor count as facts of the enclosing item, one fact for each tag name. */
export function addAnonymousFacts(facts: Facts, items: readonly Item[], spec: Spec): void {
  for (const [name, group] of groupBy(items, ({ tag }) => tag.name)) {
    const text = group.flatMap((item) => describeAnonymousTag(item, spec) || []).join('; ');
    const isTaken = facts.has(name) && !spec.registry.tags.get(name)?.diff?.asProse;
    if (text) facts.set(isTaken ? `${name} tag` : name, text);
  }
}

/**
 * Front matter and links share their names with attributes. An attribute that one of them has
 * replaced is added again as `tag.attribute`, so that a change to it is still seen.
 */
export function restoreAttributes(facts: Facts, attributes: Facts, tag: Tag): void {
  for (const [name, value] of attributes) {
    if (facts.get(name) !== value) facts.set(`${tag.name}.${name}`, value);
  }
}
