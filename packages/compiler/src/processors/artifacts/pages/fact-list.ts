import { block, blocks, line, nodesOf, type Child } from '../../../core/elements.js';
import type { Content } from '../../../core/tag.js';

export type Fact = readonly [label: Child, value: Child];

/** Labelled values that may be blocks: lists, paragraphs, or more facts. */
export function factList(facts: readonly Fact[], className = ''): Content[] {
  const rows = facts
    .filter(([, value]) => nodesOf(value).length > 0)
    .map(([label, value]) => {
      const content = blocks(value);
      const isLine = content.length === 1 && content[0]?.type === 'paragraph';
      return block('div', {}, line('dt', {}, label), (isLine ? line : block)('dd', {}, content));
    });
  return rows.length > 0 ? [block('dl', `ss-facts ${className}`.trim(), rows)] : [];
}
