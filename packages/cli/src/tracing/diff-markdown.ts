import type { BlockContent, ListItem, PhrasingContent, RootContent } from 'mdast';
import { gfmToMarkdown } from 'mdast-util-gfm';
import { toMarkdown } from 'mdast-util-to-markdown';
import { capitalise } from '@starspec/compiler/core/words.js';
import type { Change } from '@starspec/trace/diff/changes.js';
import type { Comparison } from '@starspec/trace/diff/revisions.js';
import type { AffectedPlace, Impact } from '@starspec/trace/impact.js';
import { printable } from '../report/terminal.js';
import { changeTally, excerpts, fieldText } from './diff-text.js';
import { impactTally, isEmpty } from './impact-text.js';

/** GitHub refuses a comment of more than 65,536 characters. */
const MOST_CHARACTERS = 60_000;

type Phrase = string | PhrasingContent;

const code = (value: string): Phrase => ({ type: 'inlineCode', value: printable(value) });

function phrases(parts: Phrase[]): PhrasingContent[] {
  return parts.map((part) => (typeof part === 'string' ? { type: 'text', value: part } : part));
}

function line(...parts: Phrase[]): BlockContent {
  return { type: 'paragraph', children: phrases(parts) };
}

function heading(depth: 2 | 3, title: string): BlockContent {
  return { type: 'heading', depth, children: phrases([title]) };
}

function list<T>(
  entries: readonly T[],
  most: number,
  blocksOf: (entry: T) => BlockContent[],
): BlockContent[] {
  const rows = entries.slice(0, most).map(blocksOf);
  if (entries.length > most) rows.push([line(`… and ${entries.length - most} more`)]);
  const children = rows.map((row): ListItem => ({
    type: 'listItem',
    spread: false,
    children: row,
  }));
  return rows.length > 0 ? [{ type: 'list', spread: false, children }] : [];
}

/** The spec's own words stay inside code, where they can neither mention anyone nor add markup. */
function changeBlocks(change: Change): BlockContent[] {
  const [before, after] = excerpts(change);
  const details = [
    before && `- ${before}`,
    after && `+ ${after}`,
    ...(change.fields ?? []).map((field) => `! ${fieldText(field)}`),
  ].filter(Boolean);
  const title = line(
    { type: 'strong', children: phrases([capitalise(change.change)]) },
    ` ${change.kind} `,
    ...(change.from ? [code(change.from), ' to '] : []),
    code(change.ref),
    change.breaking ? `. ${change.breaking}` : '',
  );
  const value = details.map(printable).join('\n');
  return value ? [title, { type: 'code', lang: 'diff', value }] : [title];
}

function affectedBlocks(affected: Impact, most: number): RootContent[] {
  if (isEmpty(affected)) return [];
  const titled = (title: string, blocks: BlockContent[]): BlockContent[] =>
    blocks.length > 0 ? [line(title), ...blocks] : [];
  const place = (each: AffectedPlace): BlockContent[] => [
    line(code(`${each.file}:${each.line}`), ' for ', code(each.ref)),
  ];
  const dependents = list(affected.dependents, most, ({ ref, kind, via }) => [
    line(code(ref), ' through ', code(`${kind} → ${via}`)),
  ]);
  return [
    { type: 'html', value: `<details><summary>Affected: ${impactTally(affected)}</summary>` },
    ...titled('Spec', dependents),
    ...titled('Code', list(affected.code, most, place)),
    ...titled('Tests', list(affected.tests, most, place)),
    { type: 'html', value: '</details>' },
  ];
}

/** A comment for a pull request: what breaks first. Long lists are cut until it fits. */
export function diffMarkdown(comparison: Comparison, most = 200): string {
  const { changes, affected, notes } = comparison;
  const breaking = changes.filter((change) => change.breaking);
  const others = changes.filter((change) => !change.breaking);
  const children: RootContent[] = [
    heading(2, `Spec: ${changes.length > 0 ? changeTally(changes) : 'no change in meaning'}`),
    ...(breaking.length > 0 ? [heading(3, 'Breaking')] : []),
    ...list(breaking, most, changeBlocks),
    ...(breaking.length > 0 && others.length > 0 ? [heading(3, 'Other changes')] : []),
    ...list(others, most, changeBlocks),
    ...affectedBlocks(affected, most),
    ...notes.slice(0, most).map((note) => line(`Note: ${printable(note)}`)),
  ];
  const text = toMarkdown(
    { type: 'root', children },
    { bullet: '-', extensions: [gfmToMarkdown()] },
  );
  return text.length > MOST_CHARACTERS && most > 0 ? diffMarkdown(comparison, most >> 1) : text;
}
