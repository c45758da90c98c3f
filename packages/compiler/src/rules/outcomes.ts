import { childTags } from '../core/ast-walker.js';
import { declarationsOf } from '../core/domains.js';
import type { Item } from '../core/edge.js';
import { outlineOf } from '../core/outline.js';
import { defineRule } from '../core/plugin.js';
import { intersectionOf } from '../core/scope.js';
import type { Spec } from '../core/spec.js';
import { didYouMean } from '../core/suggest.js';
import { positionOf, type Tag } from '../core/tag.js';
import { series } from '../core/words.js';

/** The `throws` of the operation that a path's step calls. Undefined when they cannot be known. */
function throwsAbove(path: Item, spec: Spec): Tag[] | undefined {
  const step = path.parent?.parent;
  const target = step && spec.follow(step, step.tag.attributes.operation ? 'operation' : 'action');
  const operation =
    target?.tag && target.document && outlineOf(target.document).byKey.get(target.tag.key);
  if (!operation || operation.tag.name !== 'operation') return undefined;
  const declarations = declarationsOf(operation, spec);
  // A mistyped tag or reference in the operation has been reported there.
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
      const thrown = throwsAbove(path, spec);
      const names = [
        'success',
        ...(thrown ?? []).map((tag) => String(tag.attributes.ref).replace(/.*[#/]/, '')),
      ];
      if (!thrown || names.includes(outcome)) continue;
      report(path.document, {
        at: positionOf(path.tag, 'outcome'),
        message: `The step's operation has no outcome "${outcome}".`,
        ...didYouMean(
          outcome,
          names,
          `Use ${series(names, 'or')}, or add a throws tag to the operation.`,
        ),
        hintScope: intersectionOf(thrown.map(({ scope }) => scope)),
      });
    }
  },
});
