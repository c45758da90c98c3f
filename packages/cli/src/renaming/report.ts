import { compareCodes, formatCount, groupBy } from '@starspec/compiler/base';
import { toDiagnostic, type Diagnostic } from '@starspec/compiler/core';
import type { RenamePlan } from '@starspec/lsp';
import { sanitiseForTerminal } from '../report/terminal.js';
import type { Leftover } from './leftovers.js';

interface Change {
  from: string;
  to: string;
}

export interface RenameReport extends Change {
  written: boolean;
  /** Every ref that changes, also those of the items inside the renamed one. */
  refs: Change[];
  /** Each edited file, by the path that it has afterwards, with the line of each place. */
  edits: { file: string; lines: number[] }[];
  moves: Change[];
  lock: { changed: boolean; dropped: string[] };
  leftovers: Leftover[];
  /** The warnings that the new id brings. */
  diagnostics: Diagnostic[];
}

function listChanges(changes: ReadonlyMap<string, string>): Change[] {
  return [...changes].map(([from, to]) => ({ from, to }));
}

export function createRenameReport(
  from: string,
  { replacement: { spots, rewrites = [] }, preview: { refs, moves }, warnings }: RenamePlan,
  leftovers: Leftover[],
  written: boolean,
): RenameReport {
  const edits = [...groupBy(spots, ({ path }) => moves.get(path) ?? path)]
    .map(([file, spans]) => ({ file, lines: spans.map(({ at }) => at.line).sort((a, b) => a - b) }))
    .sort((a, b) => compareCodes(a.file, b.file));
  return {
    from,
    to: refs.get(from) ?? from,
    written: written && edits.length + moves.size > 0,
    refs: listChanges(refs),
    edits,
    moves: listChanges(moves),
    lock: { changed: rewrites.length > 0, dropped: rewrites.flatMap(({ dropped }) => dropped) },
    leftovers,
    diagnostics: warnings.map(toDiagnostic),
  };
}

/** `editsCode` says whether a marker changes, which makes the test reports outdated. */
export function formatRenameReport(report: RenameReport, editsCode: boolean): string[] {
  const { from, to, written, edits, moves, lock, leftovers, diagnostics } = report;
  if (edits.length + moves.length === 0) return [`${from} has that id already.`];
  const outcome = written
    ? `Renamed ${from} to ${to}.`
    : `This would rename ${from} to ${to}. Nothing was written.`;
  return [
    ...moves.map((move) => `moved    ${move.from} to ${move.to}`),
    ...edits.map(({ file, lines }) => `edited   ${file} (${formatCount(lines.length, 'place')})`),
    ...(lock.changed ? ['edited   starspec.lock'] : []),
    ...lock.dropped.map((ref) => `dropped  ${ref}: an earlier requirement left it in the lock`),
    ...leftovers.map(
      ({ file, line, text }) => `left     ${file}:${line}: check "${text}", which is not linked`,
    ),
    ...diagnostics.map(({ file, line, message }) => `warning  ${file}:${line}: ${message}`),
    outcome,
    ...(written && editsCode ? ['Marked files have changed, so run their tests again.'] : []),
  ].map(sanitiseForTerminal);
}
