import { uniqueBy } from '@starspec/compiler/base';
import type { DocumentTarget } from '@starspec/compiler/core';
import { findScenarioAnchor } from '../scan/marker-links.js';
import type { EvidenceIndex } from './evidence.js';
import type { TestFiles } from './test-files.js';
import type { TestRun } from './test-run.js';

/** A scenario of the spec is also a test of itself, if Cucumber has run it. */
export async function findScenarioRuns(
  scenarios: readonly DocumentTarget[],
  files: TestFiles,
  index: EvidenceIndex,
): Promise<TestRun[]> {
  const runs: TestRun[] = [];
  for (const scenario of uniqueBy(scenarios, ({ ref }) => ref)) {
    const { ref, path: file } = scenario;
    const line = findScenarioAnchor(scenario)?.at.line ?? 0;
    const declarations = (await files.getOutline(file)).declarations.filter(
      (each) => each.kind === 'test' && each.line <= line && line <= each.endLine,
    );
    const evidence = index.gather({ kind: 'declared', declarations });
    if (evidence.tests.some(({ possible }) => possible.length > 0))
      runs.push({ file, line, ref, requirement: ref, evidence });
  }
  return runs;
}
