export const MONTHS =
  'January February March April May June July August September October November December'.split(
    ' ',
  );

function toIsoDate(year: number, month: number, day?: number): string | undefined {
  const date = new Date(Date.UTC(year, month - 1, day ?? 1));
  if (date.getUTCMonth() !== month - 1 || date.getUTCFullYear() !== year) return undefined;
  return date.toISOString().slice(0, day === undefined ? 7 : 10);
}

/**
 * Normalises a date to `YYYY-MM-DD`, `YYYY-MM`, `YYYY` or `YYYY-Qn`. Returns undefined for text
 * that is not a date, and for an ambiguous one such as `03/04/2026`.
 */
export function parseDate(written: string): string | undefined {
  const text = written.trim().toLowerCase();
  if (/^\d{4}$/.test(text)) return text;
  const quarter = /^(?:(\d{4})[- ]q([1-4])|q([1-4])[- ](\d{4}))$/.exec(text);
  if (quarter) return `${quarter[1] ?? quarter[4]}-Q${quarter[2] ?? quarter[3]}`;

  const yearFirst = /^(\d{4})[-/.](\d\d?)(?:[-/.](\d\d?)(?:[t ]\d.*)?)?$/.exec(text);
  if (yearFirst) {
    const [, year, month, day] = yearFirst;
    return toIsoDate(Number(year), Number(month), day === undefined ? undefined : Number(day));
  }

  const yearLast = /^(\d\d?)([-/.])(\d\d?)\2(\d{4})$/.exec(text);
  if (yearLast) {
    const [first, second, year] = [yearLast[1], yearLast[3], yearLast[4]].map(Number) as [
      number,
      number,
      number,
    ];
    // No country writes the month first with dots.
    if (first > 12 || first === second || yearLast[2] === '.')
      return toIsoDate(year, second, first);
    return second > 12 ? toIsoDate(year, first, second) : undefined;
  }

  const named =
    /^(?:(\d\d?)(?:st|nd|rd|th|\.)?[- ])?([a-z]{3,})\.?(?:[- ](\d\d?)(?:st|nd|rd|th)?)?,?[- ](\d{4})$/.exec(
      text,
    );
  const month = MONTHS.findIndex((name) => name.toLowerCase().startsWith(named?.[2] ?? '?')) + 1;
  if (!named || month === 0) return undefined;
  const day = named[1] ?? named[3];
  return toIsoDate(Number(named[4]), month, day === undefined ? undefined : Number(day));
}

export const DATE_HINT = 'Write it year first, as in 2026-03-04, so that day and month are clear.';
