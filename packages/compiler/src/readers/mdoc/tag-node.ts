import type { Content, Tag } from '../../core/tag.js';
import type { TagElement } from './pairing.js';
import type { ReadingState } from './reading-state.js';
import { evaluateValue } from './values.js';

/** Creates a tag's node. Its attributes are as they were written, and have not been checked. */
export function createTagNode(
  { mark, end }: TagElement,
  children: Content[],
  inline: boolean,
  reading: ReadingState,
): Tag {
  const { lines, written } = reading;
  const tag: Tag = {
    type: 'tag',
    name: mark.name,
    key: 0,
    attributes: {},
    children,
    scope: 'both',
    inline,
    at: lines.at(mark.start),
    end: lines.at(end),
    attributeAt: {},
    id: undefined,
    anchor: undefined,
  };
  if (mark.faulty) tag.faulty = true;
  for (const { name, value, start, typed } of mark.attributes) {
    const at = lines.at(start);
    if (Object.hasOwn(tag.attributeAt, name)) {
      const message = `The attribute ${name} is given twice.`;
      reading.report({ code: 'tag-syntax', at, message, hint: 'Remove one of them.' });
    } else if (name !== '__proto__') {
      tag.attributes[name] = evaluateValue(value, at, 'value', reading);
      tag.attributeAt[name] = at;
      if (typed) written.set(at, { text: typed.text, at: lines.at(typed.start) });
    }
  }
  return tag;
}
