import { formatCount } from '@starspec/compiler/base';
import type { FieldChange } from '@starspec/compiler/core';
import type { Change, Comparison } from '@starspec/trace';
import { sanitiseForTerminal, type Paint, type TerminalStyle } from '../report/terminal.js';
import { formatImpactCounts, formatImpactLines, isImpactEmpty } from './impact-text.js';
import { formatNote } from './output.js';

const STYLES: Record<Change['change'], TerminalStyle> = {
  added: 'green',
  removed: 'red',
  renamed: 'cyan',
  reworded: 'yellow',
  changed: 'yellow',
};
const CONTEXT_WORDS = 12;
const MAX_CHARACTERS = 400;

function truncateDiffText(text: string): string {
  const kept = text.slice(0, MAX_CHARACTERS).replace(/\p{Cs}$/u, '');
  return kept.length < text.length ? `${kept}…` : text;
}

/**
 * Returns the wording before and after a change. Long runs of shared words at the start and the end
 * are cut.
 */
export function getChangeExcerpts({
  before = '',
  after = '',
}: Change): [before: string, after: string] {
  const [older, newer] = [before.split(' '), after.split(' ')];
  const shortest = Math.min(older.length, newer.length);
  let [head, tail] = [0, 0];
  while (head < shortest && older[head] === newer[head]) head++;
  while (head + tail < shortest && older.at(-1 - tail) === newer.at(-1 - tail)) tail++;
  // Cutting a word or two would save nothing.
  const countWordsToCut = (shared: number): number =>
    shared > 2 * CONTEXT_WORDS ? shared - CONTEXT_WORDS : 0;
  const cut = (words: string[]): string => {
    const middle = words
      .slice(countWordsToCut(head), words.length - countWordsToCut(tail))
      .join(' ');
    return truncateDiffText(
      `${countWordsToCut(head) ? '… ' : ''}${middle}${countWordsToCut(tail) ? ' …' : ''}`,
    );
  };
  return [cut(older), cut(newer)];
}

export function formatFieldChange({
  name,
  before = '(none)',
  after = '(none)',
}: FieldChange): string {
  return `${name}: ${truncateDiffText(before)} → ${truncateDiffText(after)}`;
}

/** Returns text such as "3 changes, 1 breaking". */
export function formatChangeCounts(changes: readonly Change[]): string {
  const breaking = changes.filter((change) => change.breaking).length;
  return `${formatCount(changes.length, 'change')}${breaking > 0 ? `, ${breaking} breaking` : ''}`;
}

function formatChange(change: Change, paint: Paint): string[] {
  const [before, after] = getChangeExcerpts(change);
  const details = [
    change.from && sanitiseForTerminal(`was ${change.from}`),
    before && paint('red', sanitiseForTerminal(`- ${before}`)),
    after && paint('green', sanitiseForTerminal(`+ ${after}`)),
    ...(change.fields ?? []).map((field) => sanitiseForTerminal(formatFieldChange(field))),
    change.breaking && `${paint('red', 'breaking:')} ${change.breaking}`,
  ];
  const verb = paint(STYLES[change.change], change.change.padEnd('reworded'.length));
  return [
    `${verb}  ${sanitiseForTerminal(change.ref)}  ${paint('dim', sanitiseForTerminal(change.kind))}`,
    ...details.flatMap((line) => (line ? `          ${line}` : [])),
  ];
}

export function formatDiffLines(
  { changes, affected, notes, unreadable }: Comparison,
  paint: Paint,
): string[] {
  const noteLines = notes.map((note) => formatNote(note, paint));
  if (changes.length === 0) {
    const verdict =
      unreadable.length > 0
        ? 'The spec was not fully compared. The rest has not changed.'
        : 'The meaning of the spec has not changed.';
    return [...noteLines, verdict];
  }
  const impactSummary = isImpactEmpty(affected)
    ? ''
    : ` Affected: ${formatImpactCounts(affected)}.`;
  return [
    ...changes.flatMap((change) => formatChange(change, paint)),
    '',
    ...formatImpactLines(affected, paint),
    ...noteLines,
    `${formatChangeCounts(changes)}.${impactSummary}`,
  ];
}
