import { ToolError } from './tool-error.js';

export interface ResultPage<T> {
  page: T[];
  next?: string;
}

/**
 * A cursor is the last ref of the previous page, so it stays valid on any instance of the server
 * and across edits. `entries` must be sorted by ref.
 */
export function paginateByRef<T extends readonly [ref: string, ...unknown[]]>(
  entries: readonly T[],
  cursor: string | undefined,
  size: number,
): ResultPage<T> {
  if (cursor && !cursor.includes('/')) {
    throw new ToolError(
      'bad-arguments',
      'Bad cursor. Pass the cursor of the page before, or none.',
    );
  }
  const rest = cursor ? entries.filter(([ref]) => ref > cursor) : entries;
  const page = rest.slice(0, size);
  return rest.length > size ? { page, next: page.at(-1)?.[0] } : { page };
}

/**
 * Pages rows that keep their source order. The cursor is looked up before `isWanted` is applied, so
 * it stays valid when its own row has stopped being wanted.
 */
export function paginateInOrder<T extends { ref: string }>(
  rows: readonly T[],
  isWanted: (row: T) => boolean,
  cursor: string | undefined,
  size: number,
): ResultPage<T> & { remaining: number } {
  const start = cursor ? rows.findIndex(({ ref }) => ref === cursor) + 1 : 0;
  if (cursor && start === 0) {
    throw new ToolError(
      'bad-arguments',
      'Bad cursor, or its row is gone. Start again without one.',
    );
  }
  const rest = rows.slice(start).filter(isWanted);
  const page = rest.slice(0, size);
  const remaining = rest.length - page.length;
  return remaining > 0 ? { page, remaining, next: page.at(-1)?.ref } : { page, remaining };
}
