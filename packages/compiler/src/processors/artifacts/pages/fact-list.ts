import type { Content } from '../../../core/tag.js';
import { block, line } from '../../../render/elements.js';
import { toBlockContent, toNodes, type Child } from '../../../render/markdown/children.js';

export type Fact = readonly [label: Child, value: Child];

/** Renders labelled values, which may be blocks such as lists, paragraphs or nested facts. */
export function renderFactList(facts: readonly Fact[], className = ''): Content[] {
  const rows = facts
    .filter(([, value]) => toNodes(value).length > 0)
    .map(([label, value]) => {
      const content = toBlockContent(value);
      const isLine = content.length === 1 && content[0]?.type === 'paragraph';
      return block('div', {}, line('dt', {}, label), (isLine ? line : block)('dd', {}, content));
    });
  return rows.length > 0 ? [block('dl', `ss-facts ${className}`.trim(), rows)] : [];
}
