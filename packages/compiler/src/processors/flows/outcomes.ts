import { childTags } from '../../core/ast-walker.js';
import type { Item } from '../../core/edge.js';
import { getOutline } from '../../core/outline.js';
import { defineRule } from '../../core/plugin.js';
import { intersectScopes } from '../../core/scope.js';
import type { Spec } from '../../core/spec.js';
import { suggestCorrection } from '../../core/suggest.js';
import { getAttributePosition, type Tag } from '../../core/tag.js';
import { formatSeries } from '../../core/words.js';
import { getApiDeclarations } from '../domains/index.js';

/**
 * Returns the `throws` tags of the operation that a path's step calls, or undefined when they
 * cannot be known.
 */
function findOperationThrows(path: Item, spec: Spec): Tag[] | undefined {
  const step = path.parent?.parent;
  const target = step && spec.follow(step, step.tag.attributes.operation ? 'operation' : 'action');
  const operation =
    target?.tag && target.document && getOutline(target.document).byKey.get(target.tag.key);
  if (!operation || operation.tag.name !== 'operation') return undefined;
  const declarations = getApiDeclarations(operation, spec);
  // A mistyped tag or reference in the operation is already reported, and may hide one of its
  // errors.
  const unsure = declarations.some(({ tag, document }) =>
    tag.children.some(
      (node) =>
        node.type === 'tag' &&
        (node.faulty ||
          (node.name === 'throws' && !spec.links(document, node, 'throws')[0]?.target)),
    ),
  );
  return unsure ? undefined : declarations.flatMap(({ tag }) => childTags(tag, 'throws'));
}

export const outcomes = defineRule({
  id: 'unknown-outcome',
  check(spec, report) {
    for (const path of spec.items('path')) {
      const { outcome } = path.tag.attributes;
      if (typeof outcome !== 'string' || outcome === 'success') continue;
      const thrown = findOperationThrows(path, spec);
      const names = [
        'success',
        ...(thrown ?? []).map((tag) => String(tag.attributes.ref).replace(/.*[#/]/, '')),
      ];
      if (!thrown || names.includes(outcome)) continue;
      report(path.document, {
        at: getAttributePosition(path.tag, 'outcome'),
        message: `The step's operation has no outcome "${outcome}".`,
        ...suggestCorrection(
          outcome,
          names,
          `Use ${formatSeries(names, 'or')}, or add a throws tag to the operation.`,
        ),
        hintScope: intersectScopes(thrown.map(({ scope }) => scope)),
      });
    }
  },
});
