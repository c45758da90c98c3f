import { addTo, groupBy } from '@starspec/compiler/base';
import type { Finding, Spec } from '@starspec/compiler/core';
import type { TestCase } from '../reports/test-case.js';
import { getRequirementRef } from '../scan/marker-links.js';
import type { CaseOrigins } from './case-origin.js';
import { listPlacements, type EvidenceIndex } from './evidence.js';
import { describeDeletedTest } from './match-findings.js';
import { splitWords } from './name-pattern.js';
import type { Placement } from './placement.js';
import type { TestFiles } from './test-files.js';
import type { TestRun } from './test-run.js';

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
      const target = spec.find(ref);
      if (target && getRequirementRef(target, spec)) return [target.ref];
      if (!/[._]|[/-]$/.test(ref.slice(ref.indexOf('#')))) break;
    }
    return [];
  });
}

/** The cases whose names hold a reference. Such a case counts for it even without a marker. */
export class NamedCases {
  private readonly casesByRef = new Map<string, TestCase[]>();
  private readonly filesByRef = new Map<string, string[]>();

  constructor(
    cases: readonly TestCase[],
    private readonly spec: Spec,
    private readonly origins: CaseOrigins,
    private readonly files: TestFiles,
  ) {
    for (const each of cases)
      for (const ref of new Set(findRefsInName(each, spec))) addTo(this.casesByRef, ref, each);
  }

  /** Lists the files that any of the cases may be from. */
  listFiles(): string[] {
    return [...this.casesByRef].flatMap(([ref, cases]) =>
      cases.flatMap((each) => this.findFiles(each, ref)),
    );
  }

  listPlaced(ref: string, index: EvidenceIndex): Placement[] {
    return (this.casesByRef.get(ref) ?? []).map((each) => index.getPlacement(each));
  }

  /** Makes a run of each case that none of the `marked` runs has for the same reference. */
  findUnclaimed(
    marked: readonly TestRun[],
    index: EvidenceIndex,
  ): { runs: TestRun[]; findings: Finding[] } {
    const markedByRef = groupBy(marked, ({ ref }) => ref);
    const [runs, findings]: [TestRun[], Finding[]] = [[], []];
    for (const ref of this.casesByRef.keys()) {
      const requirement = getRequirementRef(this.spec.find(ref), this.spec) ?? ref;
      const claimed = new Set(
        markedByRef.get(ref)?.flatMap(({ evidence }) => listPlacements(evidence)),
      );
      for (const placement of this.listPlaced(ref, index).filter((each) => !claimed.has(each))) {
        const { testCase, tests } = placement;
        const [source] = this.findFiles(testCase, ref);
        if (!source && testCase.result !== 'failed') {
          findings.push(describeDeletedTest(testCase));
          continue;
        }
        const { file, line } =
          tests[0] ??
          (source ? { file: source, line: 1 } : { file: testCase.report, line: testCase.line });
        runs.push({ file, line, ref, requirement, evidence: index.gatherRows([placement]) });
      }
    }
    return { runs, findings };
  }

  private findFiles(testCase: TestCase, ref: string): readonly string[] {
    const written = this.origins.get(testCase);
    if (written) return written;
    // A template may put the item's id into the reference, so only its words are looked for.
    const found = this.filesByRef.get(ref) ?? this.files.findInAnyLanguage(splitWords(ref));
    this.filesByRef.set(ref, found);
    return found;
  }
}
