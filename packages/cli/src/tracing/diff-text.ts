import { counted } from '@starspec/compiler/core/words.js';
import type { FieldChange } from '@starspec/trace/diff/breaking.js';
import type { Change } from '@starspec/trace/diff/changes.js';
import type { Comparison } from '@starspec/trace/diff/revisions.js';
import { printable, type Paint, type Style } from '../report/terminal.js';
import { impactLines, impactTally, isEmpty } from './impact-text.js';

const STYLES: Record<Change['change'], Style> = {
  added: 'green',
  removed: 'red',
  renamed: 'cyan',
  reworded: 'yellow',
  changed: 'yellow',
};
const CONTEXT_WORDS = 12;
const MOST_CHARACTERS = 400;

export function clipped(text: string): string {
  const kept = text.slice(0, MOST_CHARACTERS).replace(/\p{Cs}$/u, '');
  return kept.length < text.length ? `${kept}…` : text;
}

/** The wording before and after, less what a long text has in common at either end. */
export function excerpts({ before = '', after = '' }: Change): [before: string, after: string] {
  const [older, newer] = [before.split(' '), after.split(' ')];
  const shortest = Math.min(older.length, newer.length);
  let [head, tail] = [0, 0];
  while (head < shortest && older[head] === newer[head]) head++;
  while (head + tail < shortest && older.at(-1 - tail) === newer.at(-1 - tail)) tail++;
  // Cutting a word or two would save nothing.
  const spare = (shared: number): number =>
    shared > 2 * CONTEXT_WORDS ? shared - CONTEXT_WORDS : 0;
  const cut = (words: string[]): string => {
    const middle = words.slice(spare(head), words.length - spare(tail)).join(' ');
    return clipped(`${spare(head) ? '… ' : ''}${middle}${spare(tail) ? ' …' : ''}`);
  };
  return [cut(older), cut(newer)];
}

export function fieldText({ name, before = '(none)', after = '(none)' }: FieldChange): string {
  return `${name}: ${clipped(before)} → ${clipped(after)}`;
}

/** "3 changes, 1 breaking". */
export function changeTally(changes: readonly Change[]): string {
  const breaking = changes.filter((change) => change.breaking).length;
  return `${counted(changes.length, 'change')}${breaking > 0 ? `, ${breaking} breaking` : ''}`;
}

function changeLines(change: Change, paint: Paint): string[] {
  const [before, after] = excerpts(change);
  const details = [
    change.from && printable(`was ${change.from}`),
    before && paint('red', printable(`- ${before}`)),
    after && paint('green', printable(`+ ${after}`)),
    ...(change.fields ?? []).map((field) => printable(fieldText(field))),
    change.breaking && `${paint('red', 'breaking:')} ${change.breaking}`,
  ];
  const verb = paint(STYLES[change.change], change.change.padEnd('reworded'.length));
  return [
    `${verb}  ${printable(change.ref)}  ${paint('dim', printable(change.kind))}`,
    ...details.flatMap((line) => (line ? `          ${line}` : [])),
  ];
}

export function diffLines({ changes, affected, notes }: Comparison, paint: Paint): string[] {
  const cautions = notes.map((note) => `${paint('yellow', 'note:')} ${printable(note)}`);
  if (changes.length === 0) return [...cautions, 'The meaning of the spec has not changed.'];
  const reach = isEmpty(affected) ? '' : ` Affected: ${impactTally(affected)}.`;
  return [
    ...changes.flatMap((change) => changeLines(change, paint)),
    '',
    ...impactLines(affected, paint),
    ...cautions,
    `${changeTally(changes)}.${reach}`,
  ];
}
