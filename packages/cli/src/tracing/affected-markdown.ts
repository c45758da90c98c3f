import type { RootContent } from 'mdast';
import type { Affected } from '@starspec/trace';
import { formatAffectedCounts, formatTestName, listAffectedNotes } from './affected-text.js';
import {
  code,
  fold,
  heading,
  line,
  list,
  MAX_CHARACTERS,
  renderNotes,
  writeToFit,
  type Phrase,
} from './comment.js';

/** A word that is not plain may be a path or an id, and is shown as code so that it mentions no user. */
function renderReason(reason: string): Phrase[] {
  return reason
    .split(/(\S*[^\sA-Za-z\d,.]\S*?)(?=[,.]?(?:\s|$))/)
    .map((part, index) => (index % 2 === 1 ? code(part) : part));
}

function addTitle(title: string, blocks: RootContent[]): RootContent[] {
  return blocks.length > 0 ? [heading(3, title), ...blocks] : [];
}

/**
 * Renders a section of a pull request comment. It starts with an empty line, so that it can be
 * appended to that of `diff`.
 */
export function renderAffectedMarkdown(affected: Affected): string {
  const { requirements, items, tests, unmarked, unsearched } = affected;
  const listFiles = (files: readonly string[], limit: number): RootContent[] =>
    list(files, limit, (file) => [line(code(file))]);
  const build = (limit: number): RootContent[] => [
    heading(2, `Affected: ${formatAffectedCounts(affected)}`),
    ...list(requirements, limit, ({ ref, state, stale, reason }) => [
      line(code(ref), ` (${state}${stale ? ', stale' : ''}): `, ...renderReason(reason)),
    ]),
    ...addTitle(
      'Other items',
      list(items, limit, ({ ref, reason }) => [line(code(ref), ': ', ...renderReason(reason))]),
    ),
    ...addTitle('Changed, and claimed by nothing', listFiles(unmarked, limit)),
    ...fold(
      'Tests to run',
      list(tests, limit, (test) => [
        line(code(`${test.file}:${test.line}`), ' ', code(formatTestName(test))),
      ]),
    ),
    ...fold('Changed, and not searched for markers', listFiles(unsearched, limit)),
    ...renderNotes(listAffectedNotes(affected), limit),
  ];
  return `\n${writeToFit(build, MAX_CHARACTERS.affected)}`;
}
