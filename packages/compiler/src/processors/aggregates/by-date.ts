import { compareCodes, compareLabels } from '../../core/order.js';

interface Dated {
  date?: string | undefined;
  title: string;
}

/** A quarter sorts with its first month. */
function sortable(date = ''): string {
  return date.replace(/Q([1-4])$/, (_, quarter) => String(quarter * 3 - 2).padStart(2, '0'));
}

function byDate(direction: 1 | -1): (a: Dated, b: Dated) => number {
  return (a, b) =>
    Number(!a.date) - Number(!b.date) ||
    direction * compareCodes(sortable(a.date), sortable(b.date)) ||
    compareLabels(a.title, b.title);
}

// In both orders, what has no date comes last.
export const oldestFirst = byDate(1);
export const newestFirst = byDate(-1);
