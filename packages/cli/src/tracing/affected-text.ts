import { formatCount, formatFirstFew } from '@starspec/compiler/base';
import type { Affected } from '@starspec/trace';
import { sanitiseForTerminal, type Paint } from '../report/terminal.js';
import { alignRows, formatNote, formatSection } from './output.js';
import { paintState } from './trace-text.js';

export function formatTestName({ name, group }: Affected['tests'][number]): string {
  return [group, name].filter(Boolean).join(' > ') || '(the whole file)';
}

/** Returns text such as "2 requirements, 3 tests to run, 1 file that nothing claims". */
export function formatAffectedCounts(affected: Affected): string {
  const { requirements, items, tests, unmarked, unsearched, notes } = affected;
  const counts = [
    requirements.length > 0 ? formatCount(requirements.length, 'requirement') : 'no requirement',
    items.length > 0 && formatCount(items.length, 'other item'),
    tests.length > 0 && `${formatCount(tests.length, 'test')} to run`,
    unmarked.length > 0 && `${formatCount(unmarked.length, 'file')} that nothing claims`,
  ].filter(Boolean);
  // Many people read only this line, so it does not claim more than is known.
  const isUnsure = requirements.length === 0 && unsearched.length + notes.length > 0;
  return `${counts.join(', ')}${isUnsure ? ', as far as is known' : ''}`;
}

/** Lists what a reader has to know beside the lists, each as a sentence. */
export function listAffectedNotes({ requirements, unmarked, notes }: Affected): string[] {
  const untested = requirements.filter(
    ({ state }) => state === 'untraced' || state === 'implemented',
  );
  return [
    ...(untested.length > 0
      ? [`No test is marked for ${formatCount(untested.length, 'affected requirement')}.`]
      : []),
    ...(unmarked.length > 0
      ? ['The listed tests may not cover the files that nothing claims.']
      : []),
    ...notes,
  ];
}

export function formatAffectedLines(affected: Affected, paint: Paint): string[] {
  const { requirements, items, tests, unmarked, unsearched } = affected;
  const reasons = alignRows(
    requirements.map(({ ref, stale, reason }) => [ref, stale ? `${reason} It is stale.` : reason]),
    paint,
  );
  const notes = [
    ...listAffectedNotes(affected),
    ...(unsearched.length > 0
      ? [`Also changed, and not searched for markers: ${formatFirstFew(unsearched, 'and', 5)}.`]
      : []),
  ];
  return [
    ...formatSection(
      'Requirements',
      requirements.map(({ state }, index) => `${paintState(state, paint)}  ${reasons[index]}`),
      paint,
    ),
    ...formatSection(
      'Other items',
      alignRows(
        items.map(({ ref, reason }) => [ref, reason]),
        paint,
      ),
      paint,
    ),
    ...formatSection(
      'Tests to run',
      alignRows(
        tests.map((test) => [`${test.file}:${test.line}`, formatTestName(test)]),
        paint,
      ),
      paint,
    ),
    ...formatSection('Changed, and claimed by nothing', unmarked.map(sanitiseForTerminal), paint),
    ...notes.map((note) => formatNote(note, paint)),
    `Affected: ${formatAffectedCounts(affected)}.`,
  ];
}
