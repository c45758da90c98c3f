import type { BlockContent, ListItem, PhrasingContent, RootContent } from 'mdast';
import { capitalise } from '@starspec/compiler/base';
import { writeMarkdown } from '@starspec/compiler/render';
import type { AffectedPlace, Change, Comparison, Impact } from '@starspec/trace';
import { sanitiseForTerminal } from '../report/terminal.js';
import { formatChangeCounts, formatFieldChange, getChangeExcerpts } from './diff-text.js';
import { formatImpactCounts, isImpactEmpty } from './impact-text.js';

/** GitHub refuses a comment of more than 65,536 characters. */
const MAX_CHARACTERS = 60_000;

type Phrase = string | PhrasingContent;

const code = (value: string): Phrase => ({ type: 'inlineCode', value: sanitiseForTerminal(value) });

function toPhrasing(parts: Phrase[]): PhrasingContent[] {
  return parts.map((part) => (typeof part === 'string' ? { type: 'text', value: part } : part));
}

function line(...parts: Phrase[]): BlockContent {
  return { type: 'paragraph', children: toPhrasing(parts) };
}

function heading(depth: 2 | 3, title: string): BlockContent {
  return { type: 'heading', depth, children: toPhrasing([title]) };
}

function list<T>(
  entries: readonly T[],
  limit: number,
  renderEntry: (entry: T) => BlockContent[],
): BlockContent[] {
  const rows = entries.slice(0, limit).map(renderEntry);
  if (entries.length > limit) rows.push([line(`… and ${entries.length - limit} more`)]);
  const children = rows.map((row): ListItem => ({
    type: 'listItem',
    spread: false,
    children: row,
  }));
  return rows.length > 0 ? [{ type: 'list', spread: false, children }] : [];
}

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
  return [
    {
      type: 'html',
      value: `<details><summary>Affected: ${formatImpactCounts(affected)}</summary>`,
    },
    ...addTitle('Spec', dependents),
    ...addTitle('Code', list(affected.code, limit, renderLocation)),
    ...addTitle('Tests', list(affected.tests, limit, renderLocation)),
    { type: 'html', value: '</details>' },
  ];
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
export function renderDiffMarkdown(comparison: Comparison, limit = 200): string {
  const { changes, affected, notes } = comparison;
  const breaking = changes.filter((change) => change.breaking);
  const others = changes.filter((change) => !change.breaking);
  const children: RootContent[] = [
    heading(2, `Spec: ${formatSummary(comparison)}`),
    ...(breaking.length > 0 ? [heading(3, 'Breaking')] : []),
    ...list(breaking, limit, renderChange),
    ...(breaking.length > 0 && others.length > 0 ? [heading(3, 'Other changes')] : []),
    ...list(others, limit, renderChange),
    ...renderAffected(affected, limit),
    ...notes.slice(0, limit).map((note) => line(`Note: ${sanitiseForTerminal(note)}`)),
  ];
  const text = `${writeMarkdown(children)}\n`;
  return text.length > MAX_CHARACTERS && limit > 0
    ? renderDiffMarkdown(comparison, limit >> 1)
    : text;
}
