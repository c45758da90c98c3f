// The pieces of a pull request comment. Each is a Markdown node, so that users' text stays text.
import type { BlockContent, ListItem, PhrasingContent, RootContent } from 'mdast';
import { writeMarkdown } from '@starspec/compiler/render';
import { sanitiseForTerminal } from '../report/terminal.js';

/** GitHub refuses a comment of more than 65,536 characters, and one comment may hold both parts. */
export const MAX_CHARACTERS = { diff: 45_000, affected: 20_000 };

export type Phrase = string | PhrasingContent;

export const code = (value: string): Phrase => ({
  type: 'inlineCode',
  value: sanitiseForTerminal(value),
});

export function toPhrasing(parts: Phrase[]): PhrasingContent[] {
  return parts.map((part) => (typeof part === 'string' ? { type: 'text', value: part } : part));
}

export function line(...parts: Phrase[]): BlockContent {
  return { type: 'paragraph', children: toPhrasing(parts) };
}

export function heading(depth: 2 | 3, title: string): BlockContent {
  return { type: 'heading', depth, children: toPhrasing([title]) };
}

export function list<T>(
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

/** `summary` is written as HTML, so it must hold none of the users' text. */
export function fold(summary: string, blocks: RootContent[]): RootContent[] {
  if (blocks.length === 0) return [];
  const opening = `<details><summary>${summary}</summary>`;
  return [{ type: 'html', value: opening }, ...blocks, { type: 'html', value: '</details>' }];
}

export function renderNotes(notes: readonly string[], limit: number): BlockContent[] {
  return notes.slice(0, limit).map((note) => line(`Note: ${sanitiseForTerminal(note)}`));
}

/** Writes what `build` gives, with ever shorter lists until it has at most `maxLength` characters. */
export function writeToFit(
  build: (limit: number) => RootContent[],
  maxLength: number,
  limit = 200,
): string {
  const text = `${writeMarkdown(build(limit))}\n`;
  return text.length > maxLength && limit > 0 ? writeToFit(build, maxLength, limit >> 1) : text;
}
