import { Refusal } from './tools/tool.js';

export interface PageOf<T> {
  page: T[];
  next?: string;
}

/**
 * A cursor is the last ref of the page before, so it holds on any copy of the server and across
 * edits. `entries` are in the order of their refs.
 */
export function pageOf<T extends readonly [ref: string, ...unknown[]]>(
  entries: readonly T[],
  cursor: string | undefined,
  size: number,
): PageOf<T> {
  if (cursor && !cursor.includes('/')) {
    throw new Refusal('bad-arguments', 'Bad cursor. Pass the cursor of the page before, or none.');
  }
  const rest = cursor ? entries.filter(([ref]) => ref > cursor) : entries;
  const page = rest.slice(0, size);
  return rest.length > size ? { page, next: page.at(-1)?.[0] } : { page };
}
