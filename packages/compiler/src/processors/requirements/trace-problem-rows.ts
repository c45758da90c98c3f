import { isTag } from '../../core/ast-walker.js';
import { splitRef } from '../../core/document.js';
import { getOutline } from '../../core/outline.js';
import type { Spec } from '../../core/spec.js';
import { listRefsInText, type TraceProblem } from '../../core/trace-problem.js';
import type { Row } from '../../render/bundle-builder.js';
import { criterion, requirement } from './requirement.js';

/** Resolves a ref to the requirement that it is or tests, or else to its document. */
function findAffectedRef(ref: string, spec: Spec): string | undefined {
  const document = spec.document(splitRef(ref)[0]);
  const tag = spec.find(ref)?.tag;
  if (isTag(tag, requirement)) return ref;
  const item = document && isTag(tag, criterion) && getOutline(document).byKey.get(tag.key);
  return (item ? spec.follow(item, 'requirement')?.ref : undefined) ?? document?.ref;
}

/**
 * Lists the requirements and documents whose states a problem bears on. One that names none and is
 * in no document may bear on any.
 */
function listAffectedRefs({ at, input, message, hint }: TraceProblem, spec: Spec): string[] {
  if (input) return ['all'];
  // A problem without a place is about something that the audience may not see.
  if (!at) return [];
  const named = listRefsInText(`${message} ${hint ?? ''}`).flatMap(
    (ref) => findAffectedRef(ref, spec) ?? [],
  );
  if (named.length > 0) return [...new Set(named)];
  const holder = spec.documentAt(at.file);
  return holder && spec.items(requirement, holder).length > 0 ? [holder.ref] : ['all'];
}

/** Makes a row of the `problems` of `aggregate/trace`. */
export function toTraceProblemRow(problem: TraceProblem, spec: Spec): Row {
  const { severity, code, at, message, hint } = problem;
  return {
    severity,
    code,
    file: at?.file,
    line: at?.line,
    column: at?.column,
    message,
    hint,
    affects: listAffectedRefs(problem, spec),
  };
}
