import type { Resolution, Resolver } from '../../core/resolver.js';
import type { Spec } from '../../core/spec.js';
import { getOutline } from '../../core/outline.js';
import { resolveDocument } from '../../graph/resolve-document.js';
import { resolveLocal } from '../../graph/resolve-local.js';
import { getTargetKind, getTargetScope, toWrongRefType } from '../../graph/unresolved.js';

const KINDS = ['requirement', 'feature'];

/** A bare id that is not in this document is most often that of a feature or of its requirement. */
function suggestFullRef(id: string, spec: Spec): Partial<Resolution['problem']> {
  const feature = spec.document(`feature/${id}`);
  const target = spec.named('requirement', id)[0] ?? (feature && getOutline(feature).self);
  if (!target) return {};
  return {
    hint: `Did you mean "${target.ref}"?`,
    fix: { from: id, to: target.ref },
    hintScope: getTargetScope(target),
  };
}

/** Resolves the id of a requirement in the same document, or the ref of a requirement or feature. */
export const resolveDependency: Resolver = (reference, document, spec) => {
  const { text } = reference;
  if (!/[/#:]/.test(text)) {
    const { target, problem } = resolveLocal(reference, document, spec);
    return { target, problem: problem && { ...problem, ...suggestFullRef(text, spec) } };
  }
  const resolution = resolveDocument({ ...reference, types: undefined }, document, spec);
  const { target } = resolution;
  if (!target || target.document?.broken || target.tag?.faulty) return resolution;
  const kind = getTargetKind(target);
  return KINDS.includes(kind) ? resolution : toWrongRefType(text, kind, KINDS);
};
