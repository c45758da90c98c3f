// The mdast nodes that pages are built from. Text is only ever a text node or an attribute's value.
import type { Heading, PhrasingContent, TableCell } from 'mdast';
import type { MdxJsxAttribute } from 'mdast-util-mdx';
import type { Content } from '../core/tag.js';
import { toBlockContent, toNodes, toPhrasingContent, type Child } from './markdown/children.js';

export { toBlockContent, toNodes, toPhrasingContent, type Child };

export type ElementAttributes = Record<string, string | number | boolean | undefined>;

function toJsxAttributes(attributes: ElementAttributes | string): MdxJsxAttribute[] {
  if (typeof attributes === 'string') {
    return attributes ? [{ type: 'mdxJsxAttribute', name: 'class', value: attributes }] : [];
  }
  const result: MdxJsxAttribute[] = [];
  for (const name in attributes) {
    const value = attributes[name];
    if (value === undefined || value === false || (name === 'class' && !value)) continue;
    result.push({ type: 'mdxJsxAttribute', name, value: value === true ? null : String(value) });
  }
  return result;
}

/** An HTML element that holds blocks. A string in place of the attributes is the class. */
export function block(
  name: string,
  attributes: ElementAttributes | string,
  ...children: Child[]
): Content {
  return {
    type: 'mdxJsxFlowElement',
    name,
    attributes: toJsxAttributes(attributes),
    children: toBlockContent(children),
  };
}

/**
 * An HTML element that holds phrasing content. When it is alone in a paragraph, no `<p>` is put
 * around it.
 */
export function inline(
  name: string,
  attributes: ElementAttributes | string,
  ...children: Child[]
): Content & PhrasingContent {
  return {
    type: 'mdxJsxTextElement',
    name,
    attributes: toJsxAttributes(attributes),
    children: toPhrasingContent(children),
  };
}

export function paragraph(...children: Child[]): Content {
  return { type: 'paragraph', children: toPhrasingContent(children) };
}

/** An HTML element that holds phrasing and stands as a block: `summary`, `dt`, `figcaption`. */
export function line(
  name: string,
  attributes: ElementAttributes | string,
  ...children: Child[]
): Content {
  return { type: 'paragraph', children: [inline(name, attributes, children)] };
}

export function heading(depth: Heading['depth'], ...children: Child[]): Content {
  return { type: 'heading', depth, children: toPhrasingContent(children) };
}

export function code(value: string): Content {
  return { type: 'inlineCode', value };
}

export function fence(value: string, lang?: string): Content {
  return { type: 'code', lang, value };
}

export function strong(...children: Child[]): Content {
  return { type: 'strong', children: toPhrasingContent(children) };
}

export function hyperlink(url: string, ...children: Child[]): Content {
  return { type: 'link', url, children: toPhrasingContent(children) };
}

export function bullets(items: readonly Child[], ordered = false): Content {
  const children = items.map((item) => ({
    type: 'listItem' as const,
    children: toBlockContent(item),
  }));
  return { type: 'list', ordered, spread: false, children };
}

/** Puts a separator between the items. */
export function joinChildren(items: readonly Child[], separator = ', '): Child {
  return items.map((item, index) => (index > 0 ? [separator, item] : item));
}

/** Puts a line break between the items. */
export function joinWithBreaks(items: readonly Child[]): Child {
  return items.map((item, index) => [index > 0 && { type: 'break' }, item]);
}

/** A short label. `kind` and the text choose its colour: `ss-badge ss-status` with `data-value`. */
export function badge(text: string | undefined, kind: string): Content | undefined {
  return text
    ? inline('span', { class: `ss-badge ss-${kind}`, 'data-value': text }, text)
    : undefined;
}

/** An empty element that serves as the target of `#id`. */
export function anchor(id: string | undefined): Content | undefined {
  return id ? inline('span', { id, class: 'ss-anchor' }) : undefined;
}

/** A table whose cells hold phrasing. A column without any content is left out. */
export function table(head: readonly string[], rows: readonly (readonly Child[])[]): Content[] {
  if (rows.length === 0) return [];
  const body = rows.map((row) => head.map((_, column) => toPhrasingContent(row[column])));
  const used = head.map((_, column) => body.some((row) => row[column]?.length));
  const children = [head.map((title) => toPhrasingContent(title)), ...body].map((row) => ({
    type: 'tableRow' as const,
    children: row
      .filter((_, column) => used[column])
      .map((cell): TableCell => ({ type: 'tableCell', children: cell })),
  }));
  return used.includes(true) ? [{ type: 'table', children }] : [];
}

/** Labelled values, as a description list. Those without a value are left out. */
export function facts(entries: readonly (readonly [label: string, value: Child])[]): Content[] {
  const rows = entries
    .filter(([, value]) => toNodes(value).length > 0)
    .map(([label, value]) => line('div', {}, inline('dt', {}, label), inline('dd', {}, value)));
  return rows.length > 0 ? [block('dl', 'ss-facts', rows)] : [];
}

export function details(summary: Child, ...children: Child[]): Content {
  return block('details', 'ss-details', line('summary', {}, summary), children);
}

export interface CardOptions {
  /** Adds the class `ss-<kind>`. */
  kind?: string;
  anchor?: string | undefined;
  title?: Child;
  badges?: Child;
  attributes?: ElementAttributes;
}

export function card(options: CardOptions, ...children: Child[]): Content {
  const title = toNodes(options.title);
  const head = joinChildren(
    toNodes([title.length > 0 && inline('span', 'ss-card-title', title), options.badges]),
    ' ',
  );
  const className = options.kind ? `ss-card ss-${options.kind}` : 'ss-card';
  return block(
    'div',
    { class: className, id: options.anchor, ...options.attributes },
    toNodes(head).length > 0 && line('div', 'ss-card-head', head),
    children,
  );
}
