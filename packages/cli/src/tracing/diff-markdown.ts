import type { BlockContent, RootContent } from 'mdast';
import { capitalise } from '@starspec/compiler/base';
import type { AffectedPlace, Change, Comparison, Impact } from '@starspec/trace';
import { sanitiseForTerminal } from '../report/terminal.js';
import {
  code,
  fold,
  heading,
  line,
  list,
  MAX_CHARACTERS,
  renderNotes,
  toPhrasing,
  writeToFit,
} from './comment.js';
import { formatChangeCounts, formatFieldChange, getChangeExcerpts } from './diff-text.js';
import { formatImpactCounts, isImpactEmpty } from './impact-text.js';

/**
 * Text from the spec is always rendered as code, so that it cannot mention a user or add markup.
 */
function renderChange(change: Change): BlockContent[] {
  const [before, after] = getChangeExcerpts(change);
  const details = [
    before && `- ${before}`,
    after && `+ ${after}`,
    ...(change.fields ?? []).map((field) => `! ${formatFieldChange(field)}`),
  ].filter(Boolean);
  const title = line(
    { type: 'strong', children: toPhrasing([capitalise(change.change)]) },
    ` ${change.kind} `,
    ...(change.from ? [code(change.from), ' to '] : []),
    code(change.ref),
    change.breaking ? `. ${change.breaking}` : '',
  );
  const value = details.map(sanitiseForTerminal).join('\n');
  return value ? [title, { type: 'code', lang: 'diff', value }] : [title];
}

function renderAffected(affected: Impact, limit: number): RootContent[] {
  if (isImpactEmpty(affected)) return [];
  const addTitle = (title: string, blocks: BlockContent[]): BlockContent[] =>
    blocks.length > 0 ? [line(title), ...blocks] : [];
  const renderLocation = (each: AffectedPlace): BlockContent[] => [
    line(code(`${each.file}:${each.line}`), ' for ', code(each.ref)),
  ];
  const dependents = list(affected.dependents, limit, ({ ref, kind, via }) => [
    line(code(ref), ' through ', code(`${kind} → ${via}`)),
  ]);
  return fold(`Affected: ${formatImpactCounts(affected)}`, [
    ...addTitle('Spec', dependents),
    ...addTitle('Code', list(affected.code, limit, renderLocation)),
    ...addTitle('Tests', list(affected.tests, limit, renderLocation)),
  ]);
}

/** Many people read only the heading, so it claims no change only when that is known. */
function formatSummary({ changes, unreadable, hidden }: Comparison): string {
  if (changes.length > 0) return formatChangeCounts(changes);
  if (unreadable.length > 0 || hidden?.unreadable) return 'not fully compared';
  return hidden?.changes ? 'only internal changes' : 'no change in meaning';
}

/**
 * Renders a pull request comment with the breaking changes first. Long lists are shortened until
 * the comment fits.
 */
export function renderDiffMarkdown(comparison: Comparison): string {
  const { changes, affected, notes } = comparison;
  const breaking = changes.filter((change) => change.breaking);
  const others = changes.filter((change) => !change.breaking);
  const build = (limit: number): RootContent[] => [
    heading(2, `Spec: ${formatSummary(comparison)}`),
    ...(breaking.length > 0 ? [heading(3, 'Breaking')] : []),
    ...list(breaking, limit, renderChange),
    ...(breaking.length > 0 && others.length > 0 ? [heading(3, 'Other changes')] : []),
    ...list(others, limit, renderChange),
    ...renderAffected(affected, limit),
    ...renderNotes(notes, limit),
  ];
  return writeToFit(build, MAX_CHARACTERS.diff);
}
