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
