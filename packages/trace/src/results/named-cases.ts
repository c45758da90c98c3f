import { addTo } from '@starspec/compiler/base';
import type { Spec } from '@starspec/compiler/core';
import type { TestCase } from '../reports/test-case.js';
import { getRequirementRef } from '../scan/marker-links.js';

/** Finds the requirements and criteria that a case's name refers to, with or without `@spec`. */
function findRefsInName({ name }: TestCase, spec: Spec): string[] {
  if (!name.includes('#')) return [];
  const written = name.matchAll(/[\p{L}-]+\/(?=([\p{L}\p{N}._-]+#[\p{L}\p{N}._/-]+))/gu);
  return [...written].flatMap(([type, rest]) => {
    // Go writes spaces as `_`, so the words after a reference may be attached to it.
    for (
      let ref = type + (rest ?? '');
      ref.includes('#');
      ref = ref.replace(/[#._/-][^#._/-]*$/, '')
    ) {
      if (getRequirementRef(spec.find(ref), spec)) return [ref];
      if (!/[._]|[/-]$/.test(ref.slice(ref.indexOf('#')))) break;
    }
    return [];
  });
}

/** Groups the cases whose names hold a reference, by that reference. */
export function groupCasesByRef(cases: readonly TestCase[], spec: Spec): Map<string, TestCase[]> {
  const casesByRef = new Map<string, TestCase[]>();
  for (const each of cases)
    for (const ref of new Set(findRefsInName(each, spec))) addTo(casesByRef, ref, each);
  return casesByRef;
}
