import { defineAggregate } from '../../core/aggregate-processor.js';
import { splitRef } from '../../core/document.js';
import { groupBy } from '../../core/order.js';
import type { Spec } from '../../core/spec.js';
import type { RequirementTrace } from '../../core/trace-state.js';
import { formatCount } from '../../core/words.js';
import { collectListedRefs, listOpenWork, type OpenWork } from './open-work.js';
import { collectTraces, NOT_SEARCHED } from './trace-bundle.js';

/** A large spec has open work by the thousand, and only its start is of use. */
const MAX_BUNDLED = 200;

export function countOpenWork(work: readonly OpenWork[]): Record<string, number> {
  return Object.fromEntries(
    [...groupBy(work, ({ kind }) => kind)].map(([kind, own]) => [kind, own.length]),
  );
}

/** Says what is unfinished or unknown and not on the list, so that a short list is not taken for done. */
export function describeUnlistedWork(work: readonly OpenWork[], spec: Spec): string[] {
  if (!spec.traces && !spec.traceProblems)
    return spec.items('requirement').length > 0 ? [NOT_SEARCHED] : [];
  const listed = collectListedRefs(work);
  const unlisted = spec
    .memo(collectTraces)
    .filter(
      ({ ref, state, priority }) => !listed.has(ref) && state !== 'passing' && priority !== 'wont',
    );
  const lacksResult = ({ tests }: RequirementTrace): boolean =>
    tests.some(({ result }) => result === 'missing');
  const unknown = unlisted.filter(lacksResult).length;
  const others = unlisted.length - unknown;
  return [
    unknown > 0 &&
      `The tests of ${formatCount(unknown, 'requirement')} have no current result, and may be failing. Run them with a report.`,
    others > 0 &&
      `Not listed: ${formatCount(others, 'should or could requirement')} without a passing test.`,
  ].filter((note) => typeof note === 'string');
}

/** The `aggregate/next` bundle, which `get_next` answers from. */
export const nextBundle = defineAggregate<OpenWork>({
  id: 'next',
  title: 'Next',
  description: 'The open work, most urgent first.',
  collect: (spec) => spec.memo(listOpenWork).slice(0, MAX_BUNDLED),
  bundleFields(spec) {
    const work = spec.memo(listOpenWork);
    const notes = describeUnlistedWork(work, spec);
    return {
      total: work.length,
      ...(work.length > 0 && { counts: countOpenWork(work) }),
      ...(notes.length > 0 && { note: notes.join(' ') }),
    };
  },
  bundle: (work) =>
    work.map(({ ref, kind, reason }) => {
      const [sourceId, id] = splitRef(ref);
      return { sourceId, id, kind, reason };
    }),
});
