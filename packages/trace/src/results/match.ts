import { addTo, groupBy } from '@starspec/compiler/core/order.js';
import type { Spec } from '@starspec/compiler/core/spec.js';
import type { TestLocation } from '@starspec/compiler/core/trace-state.js';
import { requirementOf, type Link } from '../links.js';
import { testsUnder, type Declaration } from '../scan/declaration.js';
import type { Marker } from '../scan/scan.js';
import { CaseIndex } from './case-index.js';
import { CaseOrigins } from './case-origin.js';
import type { TestCase } from './junit.js';

type Result = TestLocation['result'];

export function worstOf(results: readonly Result[]): Result {
  const worst = (['failed', 'missing', 'skipped', 'passed'] as const).find((result) =>
    results.includes(result),
  );
  return worst ?? 'missing';
}

/** The requirements and criteria that a case's name refers to, with `@spec` or without. */
function refsIn({ name }: TestCase, spec: Spec): string[] {
  if (!name.includes('#')) return [];
  const written = name.matchAll(/[\p{L}-]+\/(?=([\p{L}\p{N}._-]+#[\p{L}\p{N}._/-]+))/gu);
  return [...written].flatMap(([type, rest]) => {
    // Go writes spaces as `_`, so the words after a reference may cling to it.
    for (
      let ref = type + (rest ?? '');
      ref.includes('#');
      ref = ref.replace(/[#._/-][^#._/-]*$/, '')
    ) {
      if (requirementOf(spec.find(ref), spec)) return [ref];
      if (!/[._]|[/-]$/.test(ref.slice(ref.indexOf('#')))) break;
    }
    return [];
  });
}

function testsOf({ test }: Marker): Declaration[] {
  if (test?.owner) return testsUnder(test.owner);
  return test?.declarations.filter(({ parent }) => !parent).flatMap(testsUnder) ?? [];
}

/** The tests of each requirement, with their results. */
export function matchResults(
  links: readonly Link[],
  cases: readonly TestCase[],
  spec: Spec,
): Map<string, TestLocation[]> {
  const origins = new CaseOrigins(spec.config.root);
  const index = new CaseIndex(cases, origins);
  const naming = new Map<string, TestCase[]>();
  for (const each of cases) for (const ref of refsIn(each, spec)) addTo(naming, ref, each);
  const marked = groupBy(
    links.filter(({ marker, requirement }) => marker.test && requirement),
    ({ ref }) => ref,
  );

  const tests = new Map<string, TestLocation[]>();
  for (const ref of new Set([...marked.keys(), ...naming.keys()])) {
    const requirement = requirementOf(spec.find(ref), spec) ?? ref;
    const runs = (marked.get(ref) ?? []).map(({ marker }) => {
      const { file, test } = marker;
      // A row of a table that names the ref speaks for that row, not for the test that runs them all.
      if (marker.quoted && !test?.owner?.name.includes(ref)) {
        const rows = (naming.get(ref) ?? []).filter((each) => origins.isFrom(each, file) ?? true);
        if (rows.length > 0) return { marker, parts: [{ skipped: false, cases: rows }] };
      }
      const declared = testsOf(marker).map((each) => ({
        skipped: each.skipped,
        cases: index.ofTest(each, file, test?.declarations ?? []),
      }));
      // Where the scan knows no test, as in a language it has not met, the whole file counts.
      const unknown = declared.length === 0 && !test?.owner;
      return {
        marker,
        parts: unknown ? [{ skipped: false, cases: index.ofFile(file) }] : declared,
      };
    });

    // What names the ref and was not found by file and name goes to a title that names it too.
    const claimed = new Set(runs.flatMap(({ parts }) => parts.flatMap((part) => part.cases)));
    const spare = new Set(naming.get(ref)?.filter((each) => !claimed.has(each)));
    for (const { marker, parts } of runs) {
      const owner = marker.test?.owner;
      const [only] = parts;
      if (only?.cases.length === 0 && parts.length === 1 && (owner?.name.includes(ref) ?? true)) {
        only.cases = [...spare].filter((each) => origins.isFrom(each, marker.file) ?? true);
        for (const each of only.cases) spare.delete(each);
      }
      const results = parts.map((part) => {
        const result = worstOf(part.cases.map((each) => each.result));
        return part.skipped && result !== 'failed' ? 'skipped' : result;
      });
      addTo(tests, requirement, {
        file: marker.file,
        line: marker.at.line,
        result: worstOf(results),
      });
    }
    for (const each of spare) {
      const file = origins.fileOf(each);
      const place = file ? { file, line: 1 } : { file: each.report, line: each.line };
      addTo(tests, requirement, { ...place, result: each.result });
    }
  }
  return tests;
}
