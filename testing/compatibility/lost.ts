export interface Leeway {
  /** The entries of a list may have moved. */
  anyOrder?: boolean;
}

/** Stands in frozen data for text that a release may reword, such as a message. */
export const ANY_TEXT = '<any text>';

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const show = (value: unknown) => JSON.stringify(value) ?? 'nothing';

/** What `frozen` holds and `now` does not, a line for each. More keys and entries are no loss. */
export function lost(frozen: unknown, now: unknown, leeway: Leeway = {}, path = '$'): string[] {
  if (Array.isArray(frozen) && Array.isArray(now)) return lostEntries(frozen, now, leeway, path);
  if (isRecord(frozen) && isRecord(now)) {
    return Object.keys(frozen).flatMap((key) =>
      lost(frozen[key], now[key], leeway, `${path}.${key}`),
    );
  }
  const kept = frozen === ANY_TEXT ? typeof now === 'string' : frozen === now;
  return kept ? [] : [`${path} was ${show(frozen)}, and is ${show(now)}`];
}

function lostEntries(frozen: unknown[], now: unknown[], leeway: Leeway, path: string): string[] {
  const unclaimed = [...now];
  return frozen.flatMap((entry) => {
    const index = unclaimed.findIndex((other) => lost(entry, other, leeway).length === 0);
    if (index === -1)
      return `${path} lacks ${show(entry)}${leeway.anyOrder ? '' : ' in its place'}`;
    if (leeway.anyOrder) unclaimed.splice(index, 1);
    else unclaimed.splice(0, index + 1);
    return [];
  });
}
