import type { Tag } from '../../core/tag.js';
import { code, type Child } from '../../render/elements.js';

/** Shows a convention's id as its users write it: `FR-001`, `US1`, `T012`, and `1.2` for `task-1.2`. */
export function formatItemId(id = ''): string {
  return id
    .replace(/^task-(?=\d)/, '')
    .replace(/^(?:(?:n?fr|sc)-[a-z]{0,8}-?|us|t-?)(?=\d+[\d./a-z-]{0,6}$)/, (prefix) =>
      prefix.toUpperCase(),
    );
}

/** Shows an item's id and its label. An id that only repeats the label is left out. */
export function renderItemTitle({
  id = '',
  attributes: { label },
}: Tag<{ label?: string | undefined }>): Child {
  if (!label) return id && code(formatItemId(id));
  const simplify = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
  return simplify(id) === simplify(label) ? label : [code(formatItemId(id)), ' ', label];
}
