import type { MdxJsxFlowElement, MdxJsxTextElement } from 'mdast-util-mdx';
import { toDecimalReference } from './escape.js';

/** A `]:` inside a link's text would make the line a definition. */
const UNSAFE_IN_VALUE = /[&"|<>{}\\\n\r\t]|\](?=:)/;
const EACH_UNSAFE_IN_VALUE = new RegExp(UNSAFE_IN_VALUE, 'g');

/** Writes an element around content that is already written. */
export function writeElement(
  { name, attributes }: MdxJsxFlowElement | MdxJsxTextElement,
  content: string,
): string {
  if (!name) return content;
  let text = `<${name}`;
  for (const attribute of attributes) {
    // Expressions would be run, so only plain values are ever written.
    if (attribute.type !== 'mdxJsxAttribute') continue;
    const { name: key, value } = attribute;
    if (typeof value !== 'string') text += ` ${key}`;
    else if (!UNSAFE_IN_VALUE.test(value)) text += ` ${key}="${value}"`;
    else text += ` ${key}="${value.replace(EACH_UNSAFE_IN_VALUE, toDecimalReference)}"`;
  }
  return content ? `${text}>${content}</${name}>` : `${text} />`;
}
