import { joinRef, splitRef } from '@starspec/compiler/core/document.js';
import type { DocumentTarget } from '@starspec/compiler/core/edge.js';
import { projectPath } from '@starspec/compiler/core/paths.js';
import type { Spec } from '@starspec/compiler/core/spec.js';
import { UsageError } from '@starspec/compiler/core/usage-error.js';
import { nearestRef } from './links.js';

/** What a ref or a source path on the command line names. */
export function targetNamed(text: string, spec: Spec): DocumentTarget {
  const [name, anchor] = splitRef(text.normalize('NFC'));
  const document = spec.documentAt(projectPath(name) ?? '');
  const ref = joinRef(document?.ref ?? name, anchor);
  const target = spec.find(ref);
  if (target) return target;
  const match = nearestRef(ref, spec);
  const hint = match ? `Did you mean "${match}"?` : 'Write it as type/id or type/id#item.';
  throw new UsageError(`"${text}" was not found in the spec.`, hint);
}
