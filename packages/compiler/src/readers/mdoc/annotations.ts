import type { PhrasingContent } from 'mdast';
import type { Content, Tag } from '../../core/tag.js';
import type { ReadingState } from './reading-state.js';
import { applyCellLayout } from './table.js';

/** Annotations such as `{% #id %}` are read as tags without a name. */
function isAnnotation(node: Content): node is Tag {
  return node.type === 'tag' && node.name === '';
}

function trim(children: PhrasingContent[]): PhrasingContent[] {
  const [first, last] = [children[0], children.at(-1)];
  if (first?.type === 'text') first.value = first.value.trimStart();
  if (last?.type === 'text') last.value = last.value.trimEnd();
  return children.filter((node) => node.type !== 'text' || node.value !== '');
}

/**
 * Applies the annotations of a paragraph, heading or cell: a heading's id, a `scope` or a cell's
 * layout.
 */
export function applyAnnotations(node: Content, { report, inTable }: ReadingState): Content[] {
  if (node.type !== 'paragraph' && node.type !== 'heading' && node.type !== 'tableCell') {
    return [node];
  }
  const annotations = node.children.filter(isAnnotation);
  node.children = trim(node.children.filter((child) => !isAnnotation(child)));
  let scoped: Tag | undefined;
  for (const annotation of annotations) {
    for (const [name, value] of Object.entries(annotation.attributes)) {
      if (name === 'id' && node.type === 'heading') node.data = { id: String(value) };
      else if (name === 'scope') scoped = { ...annotation, name: 'if' };
      else if (
        !inTable ||
        node.type !== 'paragraph' ||
        !applyCellLayout(node, annotation, name, report)
      ) {
        report({
          code: 'unknown-attribute',
          at: annotation.at,
          message: `The annotation "${name}" has no effect here.`,
          hint: 'Remove it. An annotation sets the id of a heading, a scope, or the layout of a table cell.',
        });
      }
    }
  }
  if (node.type === 'tableCell') {
    if (scoped) node.children = [{ ...scoped, children: [{ ...node, type: 'paragraph' }] }];
    return [node];
  }
  if (node.type === 'paragraph' && node.children.length === 0 && !node.data?.layout) return [];
  return [scoped ? { ...scoped, inline: false, children: [node] } : node];
}
