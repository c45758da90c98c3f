import { z } from 'zod';
import { formatCount, type JsonObject } from '@starspec/compiler/base';
import { formatPlaceName } from '@starspec/compiler/core';
import { normaliseRows } from '@starspec/compiler/render';
import { requireSpecOrCode } from '../library/code-places.js';
import type { Library } from '../library/library.js';
import { paginateInOrder } from '../library/paging.js';
import { getCell, toUniformRows } from '../library/rows.js';
import { describeFault, isError, sortErrorsFirst } from '../library/status.js';
import { findTraceProblems, listTraceProblems } from '../library/trace-problems.js';
import { findTraces, listAllTraces, type TraceRow } from '../library/traces.js';
import { defineTool } from './tool.js';

const PAGE_SIZE = 100;
const MAX_PROBLEMS = 50;
const STATES = ['untraced', 'implemented', 'tested', 'passing', 'failing', 'stale'] as const;
const NOTHING_TRACED =
  'Nothing is traced. Mark code and tests with "@spec type/id#requirement" comments.';

interface Subject {
  name?: string;
  refs?: string[];
  doubt?: string | undefined;
}

/** Without an id, the subject is the whole spec. */
async function resolveSubject(id: string | undefined, library: Library): Promise<Subject> {
  if (!id) return {};
  const found = await requireSpecOrCode(id, library);
  if (!('place' in found)) return { name: found.ref, refs: [found.ref] };
  const { place, marked, doubt } = found;
  return { name: formatPlaceName(place), refs: marked.map(({ ref }) => ref), doubt };
}

/** Says why there is no requirement to show, or none with a marker. */
function explainMissingStates(
  ref: string | undefined,
  traces: readonly TraceRow[],
  library: Library,
): string | undefined {
  const all = library.memo(listAllTraces);
  if (traces.length > 0)
    return all.every(({ state }) => state === 'untraced') ? NOTHING_TRACED : undefined;
  // The code was not searched, or an earlier release wrote the bundles of a project without markers.
  if (all.length === 0 && library.getAggregateRows('requirements').length > 0)
    return getCell(library.bundle('aggregate/trace') ?? {}, 'note') ?? NOTHING_TRACED;
  return `${ref ?? 'The spec'} has no requirements.`;
}

function describeSpecErrors(library: Library): string | undefined {
  const count = library.getAggregateRows('status').filter(isError).length;
  if (count === 0) return undefined;
  return `The spec has ${formatCount(count, 'error')}, which may hide a requirement. Call get_system_status.`;
}

/** The problems are the same for every page, so only the first lists them. */
function selectProblems(
  refs: readonly string[] | undefined,
  isFirstPage: boolean,
  library: Library,
): { problems: JsonObject[]; note: string | undefined } {
  const all = listTraceProblems(library);
  const relevant = refs ? findTraceProblems(refs, library) : all;
  const problems = isFirstPage ? sortErrorsFirst(relevant).slice(0, MAX_PROBLEMS) : [];
  const count = (rows: readonly JsonObject[]): string => formatCount(rows.length, 'problem');
  const note =
    problems.length < relevant.length
      ? `Shown here: ${problems.length} of ${count(relevant)}. aggregate/trace has all.`
      : relevant.length < all.length
        ? `The whole trace has ${count(all)}.`
        : undefined;
  return { problems: toUniformRows(problems), note };
}

export const getTrace = defineTool({
  name: 'get_trace',
  description:
    "Each requirement's state, code and tests, and whether it changed since accepted (stale). " +
    '"problems" has broken markers and reports: read it before trusting a state.',
  input: z.strictObject({
    id: z.string().max(1000).optional().describe('A ref or code path; all if left out'),
    state: z.enum(STATES).optional(),
    cursor: z.string().max(1000).optional(),
  }),
  freshness: 'traced',
  async run({ id, state, cursor }, library): Promise<JsonObject> {
    const { name, refs, doubt } = await resolveSubject(id, library);
    const traces = refs ? findTraces(refs, library) : library.memo(listAllTraces);
    const isWanted = (trace: TraceRow): boolean =>
      state === 'stale' ? trace.stale : !state || trace.state === state;
    const { page, next, remaining } = paginateInOrder(traces, isWanted, cursor, PAGE_SIZE);
    const { problems, note: problemsNote } = selectProblems(refs, !cursor, library);
    const fault = describeFault(library);
    const notes = [
      doubt,
      explainMissingStates(name, traces, library),
      describeSpecErrors(library),
      problemsNote,
      next && `Pass back cursor for the other ${formatCount(remaining, 'requirement')}.`,
    ].filter(Boolean);
    return {
      ...(fault && { fault }),
      ...(problems.length > 0 && { problems }),
      total: traces.filter(isWanted).length,
      requirements: normaliseRows(page),
      ...(next && { cursor: next }),
      ...(notes.length > 0 && { note: notes.join(' ') }),
    };
  },
});
