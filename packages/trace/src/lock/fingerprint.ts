// Version 1 of the lock depends on every rule here. docs/tracing.md states them, and a change to
// any of them needs a new version. That is why this file does not use the compiler's plain-text
// conversion.
import { createHash } from 'node:crypto';
import { compareCodes, groupBy } from '@starspec/compiler/base';
import type { Content, Item, Spec } from '@starspec/compiler/core';
import { getRequirementRef } from '../scan/marker-links.js';

const INLINE_PARENTS = new Set([
  'paragraph',
  'heading',
  'tableCell',
  'emphasis',
  'strong',
  'delete',
  'link',
]);
/** Notes on work in progress are not part of the wording, and criteria are added separately. */
const EXCLUDED_TAGS = new Set(['marker', 'criteria', 'criterion']);
/** Chinese and Japanese wrap between any two characters, so a space next to one is ignored. */
const UNSPACED = '[\\u3001-\\u30ff\\u3400-\\u9fff\\uff00-\\uffef]';
const WRAP = new RegExp(` (?=${UNSPACED})|(?<=${UNSPACED}) `, 'g');

function extractText(node: Content): string {
  if (node.type === 'image') return node.alt ?? '';
  if ('value' in node) return node.value;
  if (!('children' in node)) return ' ';
  if (node.type === 'tag') {
    if (EXCLUDED_TAGS.has(node.name)) return '';
    const bare = node.name === 'link' && node.children.length === 0;
    if (bare) return String(node.attributes.ref ?? node.attributes.url ?? '');
  }
  const text = node.children.map(extractText).join(INLINE_PARENTS.has(node.type) ? '' : ' ');
  // Strikethrough is kept because it reverses the meaning of the words, which emphasis does not.
  return node.type === 'delete' ? `~~${text}~~` : text;
}

/** Returns the words that a reader sees, without markup or line wrapping. */
export function extractWording(nodes: readonly Content[]): string {
  return nodes
    .map(extractText)
    .join(' ')
    .normalize('NFC')
    .replace(/\s+/g, ' ')
    .replace(WRAP, '')
    .trim();
}

export function groupCriteriaByRequirement(spec: Spec): Map<string | undefined, Item[]> {
  return groupBy(spec.items('criterion'), (criterion) => getRequirementRef(criterion, spec));
}

export function hashText(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 16);
}

export function computeFingerprint(requirement: Item, spec: Spec): string {
  const criteria = (spec.memo(groupCriteriaByRequirement).get(requirement.ref) ?? [])
    .map(({ tag }) => extractWording(tag.children))
    .sort(compareCodes);
  return hashText([extractWording(requirement.tag.children), ...criteria].join('\n'));
}
