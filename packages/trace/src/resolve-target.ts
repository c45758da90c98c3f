import { joinProjectPath, UsageError } from '@starspec/compiler/base';
import { joinRef, splitRef, type DocumentTarget, type Spec } from '@starspec/compiler/core';
import { suggestNearestRef } from './scan/marker-links.js';

/** Resolves a ref or a source path that was given on the command line. */
export function resolveTargetArgument(text: string, spec: Spec): DocumentTarget {
  const [name, anchor] = splitRef(text.normalize('NFC'));
  const document = spec.documentAt(joinProjectPath(name) ?? '');
  const ref = joinRef(document?.ref ?? name, anchor);
  const target = spec.find(ref);
  if (target) return target;
  const match = suggestNearestRef(ref, spec);
  const hint = match ? `Did you mean "${match}"?` : 'Write it as type/id or type/id#item.';
  throw new UsageError(`"${text}" was not found in the spec.`, hint);
}
