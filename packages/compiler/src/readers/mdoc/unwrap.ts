import type { Content, Tag } from '../../core/tag.js';
import { reportUnknownAttribute } from '../extract/attribute-values.js';
import type { ReadingState } from './reading-state.js';

/**
 * Replaces an `if`, `table` or `include` with its content. The tag remains only when it is inline,
 * or as a wrapper that gives prose its scope.
 */
export function unwrapTag(tag: Tag, reading: ReadingState): Content[] {
  if (tag.name !== 'include') {
    for (const name of Object.keys(tag.attributes)) {
      if (name !== 'scope') reportUnknownAttribute(tag, name, [], reading.report);
    }
  }
  const scopeAt = tag.attributeAt.scope;
  if (tag.inline) return [tag];
  if (!scopeAt) return tag.children;

  const content: Content[] = [];
  let wrapper: Tag | undefined;
  for (const node of tag.children) {
    if (node.type !== 'tag' && wrapper) wrapper.children.push(node);
    else if (node.type !== 'tag') {
      content.push((wrapper = { ...tag, attributes: { ...tag.attributes }, children: [node] }));
    } else {
      wrapper = undefined;
      if (!node.attributeAt.scope) {
        node.attributes.scope = tag.attributes.scope;
        node.attributeAt.scope = scopeAt;
      }
      content.push(node);
    }
  }
  return content;
}
