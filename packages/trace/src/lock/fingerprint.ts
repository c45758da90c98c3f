// Version 1 of the lock depends on every rule here. docs/tracing.md states them, and a change to
// any of them needs a new version. That is why this does not share the compiler's `plainText`.
import { createHash } from 'node:crypto';
import type { Item } from '@starspec/compiler/core/edge.js';
import { compareCodes, groupBy } from '@starspec/compiler/core/order.js';
import type { Spec } from '@starspec/compiler/core/spec.js';
import type { Content } from '@starspec/compiler/core/tag.js';
import { requirementOf } from '../links.js';

const RUNS_ON = new Set([
  'paragraph',
  'heading',
  'tableCell',
  'emphasis',
  'strong',
  'delete',
  'link',
]);
/** Notes on work in progress are no wording, and criteria are counted apart. */
const LEFT_OUT = new Set(['marker', 'criteria', 'criterion']);
/** Chinese and Japanese wrap between any two characters, so a space beside one means nothing. */
const UNSPACED = '[\\u3001-\\u30ff\\u3400-\\u9fff\\uff00-\\uffef]';
const WRAP = new RegExp(` (?=${UNSPACED})|(?<=${UNSPACED}) `, 'g');

function wordsOf(node: Content): string {
  if (node.type === 'image') return node.alt ?? '';
  if ('value' in node) return node.value;
  if (!('children' in node)) return ' ';
  if (node.type === 'tag') {
    if (LEFT_OUT.has(node.name)) return '';
    const bare = node.name === 'link' && node.children.length === 0;
    if (bare) return String(node.attributes.ref ?? node.attributes.url ?? '');
  }
  const text = node.children.map(wordsOf).join(RUNS_ON.has(node.type) ? '' : ' ');
  // Striking words out reverses their meaning, where emphasis does not.
  return node.type === 'delete' ? `~~${text}~~` : text;
}

/** The words that a reader sees, free of markup and of how the lines were wrapped. */
export function wordingOf(nodes: readonly Content[]): string {
  return nodes
    .map(wordsOf)
    .join(' ')
    .normalize('NFC')
    .replace(/\s+/g, ' ')
    .replace(WRAP, '')
    .trim();
}

function criteriaByRequirement(spec: Spec): Map<string | undefined, Item[]> {
  return groupBy(spec.items('criterion'), (criterion) => requirementOf(criterion, spec));
}

export function fingerprintOf(requirement: Item, spec: Spec): string {
  const criteria = (spec.memo(criteriaByRequirement).get(requirement.ref) ?? [])
    .map(({ tag }) => wordingOf(tag.children))
    .sort(compareCodes);
  const text = [wordingOf(requirement.tag.children), ...criteria].join('\n');
  return createHash('sha256').update(text).digest('hex').slice(0, 16);
}
