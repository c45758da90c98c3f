import type { Tag } from '../../core/tag.js';
import type { BundleBuilder } from '../../render/bundle-builder.js';
import {
  COMMENT,
  eachElement,
  type WireElement,
  type Wireframe,
  type WireAttribute,
} from './wireframe/base/element.js';

/** These attributes have their own column or table, so the `attributes` column omits them. */
const TABULATED = new Set(['id', 'action']);

function formatAttribute({ name, value }: WireAttribute): string {
  if (value === true) return name;
  const text = String(value);
  // A double quote would have to be escaped in TOON.
  return /^[^\s'"]+$/.test(text) ? `${name}=${text}` : `${name}='${text.replaceAll("'", "\\'")}'`;
}

/**
 * Adds a surface's tree to the `elements` table, and its action references to `triggers`. An
 * element is identified by its id, or else by its number in the surface.
 */
export function addElements(tag: Tag<unknown>, wireframe: Wireframe, bundle: BundleBuilder): void {
  const parent = { tag };
  const links = bundle.spec.links(bundle.document, tag, 'action');
  const declared = new Map(links.map(({ text, target }) => [text, target?.document?.ref]));
  const names = new Map<WireElement | undefined, string | number>();
  eachElement(wireframe.elements, (each, container) => {
    const element = each.id ?? names.size + 1;
    names.set(each, element);
    const written = each.written.filter(({ name }) => !TABULATED.has(name));
    bundle.add(
      'elements',
      {
        surface: tag.id,
        element,
        in: names.get(container),
        component: each.component === COMMENT ? 'note' : each.component,
        text: each.text,
        attributes: written.map(formatAttribute),
      },
      { kind: 'element', parent },
    );
    if (!each.values.action) return;
    const action = String(each.values.action);
    bundle.add(
      'triggers',
      { surface: tag.id, element, action, declaredIn: declared.get(action) },
      { kind: 'trigger', parent },
    );
  });
}
