import { compareCodes, compareLabels } from './order.js';

interface Dated {
  date?: string | undefined;
  title: string;
}

/** A quarter sorts with its first month. */
function toSortKey(date = ''): string {
  return date.replace(/Q([1-4])$/, (_, quarter) => String(quarter * 3 - 2).padStart(2, '0'));
}

function createDateComparator(direction: 1 | -1): (a: Dated, b: Dated) => number {
  return (a, b) =>
    Number(!a.date) - Number(!b.date) ||
    direction * compareCodes(toSortKey(a.date), toSortKey(b.date)) ||
    compareLabels(a.title, b.title);
}

// Entries without a date come last in both orders.
export const compareOldestFirst = createDateComparator(1);
export const compareNewestFirst = createDateComparator(-1);
