import { addTo, groupBy } from '@starspec/compiler/base';
import type { Spec, TestLocation } from '@starspec/compiler/core';
import { listTestsUnder, type TestDeclaration } from '../scan/declaration.js';
import { getRequirementRef, type MarkerLink } from '../scan/marker-links.js';
import type { Marker } from '../scan/scan.js';
import { CaseIndex } from './case-index.js';
import { CaseOrigins } from './case-origin.js';
import type { TestCase } from './junit.js';

type Result = TestLocation['result'];

export function getWorstResult(results: readonly Result[]): Result {
  const worst = (['failed', 'missing', 'skipped', 'passed'] as const).find((result) =>
    results.includes(result),
  );
  return worst ?? 'missing';
}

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

function listMarkedTests({ test }: Marker): TestDeclaration[] {
  if (test?.owner) return listTestsUnder(test.owner);
  return test?.declarations.filter(({ parent }) => !parent).flatMap(listTestsUnder) ?? [];
}

/** Returns the tests of each requirement, with their results. */
export function matchResults(
  links: readonly MarkerLink[],
  cases: readonly TestCase[],
  spec: Spec,
): Map<string, TestLocation[]> {
  const origins = new CaseOrigins(spec.config.root);
  const index = new CaseIndex(cases, origins);
  const casesByRef = new Map<string, TestCase[]>();
  for (const each of cases)
    for (const ref of findRefsInName(each, spec)) addTo(casesByRef, ref, each);
  const marked = groupBy(
    links.filter(({ marker, requirement }) => marker.test && requirement),
    ({ ref }) => ref,
  );

  const tests = new Map<string, TestLocation[]>();
  for (const ref of new Set([...marked.keys(), ...casesByRef.keys()])) {
    const requirement = getRequirementRef(spec.find(ref), spec) ?? ref;
    const runs = (marked.get(ref) ?? []).map(({ marker }) => {
      const { file, test } = marker;
      // A ref in a row of a table-driven test applies to that row, not to the test that runs all
      // the rows.
      if (marker.quoted && !test?.owner?.name.includes(ref)) {
        const rows = (casesByRef.get(ref) ?? []).filter(
          (each) => origins.isFrom(each, file) ?? true,
        );
        if (rows.length > 0) return { marker, parts: [{ skipped: false, cases: rows }] };
      }
      const declared = listMarkedTests(marker).map((each) => ({
        skipped: each.skipped,
        cases: index.findForTest(each, file, test?.declarations ?? []),
      }));
      // If the scan found no tests, as in a language that it does not know, the whole file counts.
      const unknown = declared.length === 0 && !test?.owner;
      return {
        marker,
        parts: unknown ? [{ skipped: false, cases: index.findForFile(file) }] : declared,
      };
    });

    // A case that names the ref, but was not matched by file and name, is assigned to a test whose
    // title also names the ref.
    const claimed = new Set(runs.flatMap(({ parts }) => parts.flatMap((part) => part.cases)));
    const unclaimed = new Set(casesByRef.get(ref)?.filter((each) => !claimed.has(each)));
    for (const { marker, parts } of runs) {
      const owner = marker.test?.owner;
      const [only] = parts;
      if (only?.cases.length === 0 && parts.length === 1 && (owner?.name.includes(ref) ?? true)) {
        only.cases = [...unclaimed].filter((each) => origins.isFrom(each, marker.file) ?? true);
        for (const each of only.cases) unclaimed.delete(each);
      }
      const results = parts.map((part) => {
        const result = getWorstResult(part.cases.map((each) => each.result));
        return part.skipped && result !== 'failed' ? 'skipped' : result;
      });
      addTo(tests, requirement, {
        file: marker.file,
        line: marker.at.line,
        result: getWorstResult(results),
      });
    }
    for (const each of unclaimed) {
      const file = origins.findFile(each);
      const place = file ? { file, line: 1 } : { file: each.report, line: each.line };
      addTo(tests, requirement, { ...place, result: each.result });
    }
  }
  return tests;
}
