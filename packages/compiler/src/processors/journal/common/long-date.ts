import { MONTHS } from '../../../core/dates.js';
import { inline } from '../../../render/elements.js';
import type { Child } from '../../../render/markdown/children.js';

/**
 * Formats "2026-03-04" as "4 March 2026". Text that is not a recognised date is returned unchanged.
 */
export function formatLongDate(date: string): string {
  const [, year, month, day] = /^(\d{4})-(\d\d)(?:-(\d\d))?$/.exec(date) ?? [];
  const name = MONTHS[Number(month) - 1];
  if (!name) return date.replace(/^(\d{4})-(Q\d)$/, '$2 $1');
  return [day && Number(day), name, year].filter(Boolean).join(' ');
}

export function time(date: string | undefined): Child {
  if (!date) return undefined;
  const exact = /^\d{4}(-\d\d){0,2}$/.test(date);
  return exact ? inline('time', { datetime: date }, formatLongDate(date)) : formatLongDate(date);
}
