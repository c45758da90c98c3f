import type { JsonObject } from '@starspec/compiler/base';
import type { Spec } from '@starspec/compiler/core';
import type { CodeReader } from '@starspec/mcp';

const MAX_ROWS = 200;

async function answerAffected(spec: Spec, revision: string | undefined): Promise<JsonObject> {
  const [{ findAffected }, { getAudienceView }, { normaliseRows }, { createRequirementFinder }] =
    await Promise.all([
      import('@starspec/trace'),
      import('@starspec/compiler/graph'),
      import('@starspec/compiler/render'),
      import('./find-requirements.js'),
    ]);
  const { requirements, items, tests, unmarked, unsearched, notes } = await findAffected(spec, {
    from: revision,
    findRequirements: createRequirementFinder(spec),
    getView: (whole) => getAudienceView(whole, 'agent'),
  });
  const toTable = (rows: readonly object[]): JsonObject[] =>
    normaliseRows(rows.slice(0, MAX_ROWS).map((row) => ({ ...row })));
  const cut = [requirements, items, tests, unmarked, unsearched].reduce(
    (sum, { length }) => sum + Math.max(0, length - MAX_ROWS),
    0,
  );
  return {
    requirements: toTable(requirements),
    ...(items.length > 0 && { items: toTable(items) }),
    tests: toTable(tests),
    unmarked: unmarked.slice(0, MAX_ROWS),
    ...(unsearched.length > 0 && { unsearched: unsearched.slice(0, MAX_ROWS) }),
    ...(notes.length > 0 && { note: notes.join(' ') }),
    ...(cut > 0 && { cut: `${cut} more rows. "starspec affected" lists all.` }),
  };
}

/** Lets the tools ask about the code around a spec. Tracing is loaded only when one does. */
export function createCodeReader(spec: Spec): CodeReader {
  return {
    findPlace: async (text) => (await import('@starspec/trace')).findCodePlace(text, spec),
    findAffected: (revision) => answerAffected(spec, revision),
  };
}
