import type { Document } from '../../core/document.js';
import type { Position } from '../../core/position.js';
import type { FileContext } from '../../core/reader.js';

/**
 * Wraps items that have no root tag in one, if the root tag has checks to run, as that of a flow
 * does.
 */
export function addImplicitRoot(
  document: Document,
  at: Position,
  end: Position,
  { registry }: FileContext,
): void {
  const { type: name, body: children } = document;
  const names = children.flatMap((node) => (node.type === 'tag' ? node.name : []));
  const needsNothing = registry.attributesOf(name).every(({ required }) => !required);
  if (!registry.tags.get(name)?.parse || !needsNothing || names.includes(name)) return;
  if (!names.some((each) => registry.tags.get(each)?.parents?.includes(name))) return;
  const bare = { key: 0, attributes: {}, attributeAt: {}, scope: 'both', inline: false } as const;
  document.body = [{ type: 'tag', name, children, at, end, ...bare }];
}
