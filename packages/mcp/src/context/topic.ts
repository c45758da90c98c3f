import type { BundleEntry } from '../library/items.js';
import { getCell, toWordList } from '../library/rows.js';
import { collectRowMentions, Mentions } from './mentions.js';
import type { Selection } from './selection.js';

/** The names and tags that the selected content uses. */
export interface Topic {
  mentions: Mentions;
  tags: ReadonlySet<string>;
}

export function getSelectionTopic(selection: Selection): Topic {
  const rows = selection.parts.flatMap(({ fields, entries }) => [
    Object.fromEntries(
      fields.filter(([key]) => !['source', 'trace', 'domain', 'domains'].includes(key)),
    ),
    ...entries.map(({ row }) => row),
  ]);
  return {
    mentions: collectRowMentions(rows),
    tags: new Set(rows.flatMap((row) => toWordList(row.tags))),
  };
}

/**
 * Missing a rule costs more than including a needless one. An item is therefore left out only if it
 * has tags or uses the domain's terms, and the topic shares none of them.
 */
export function sharesTopic(
  entry: BundleEntry,
  terms: readonly BundleEntry[],
  topic: Topic,
): boolean {
  const tags = toWordList(entry.row.tags);
  if (tags.some((tag) => topic.tags.has(tag))) return true;
  const ownMentions = new Mentions([getCell(entry.row, 'text') ?? '']);
  const used = terms.filter((term) => ownMentions.hasNameOf(term));
  return used.length + tags.length === 0 || used.some((term) => topic.mentions.hasNameOf(term));
}
