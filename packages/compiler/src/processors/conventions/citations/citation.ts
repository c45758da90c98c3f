/** One id that a text cites, such as `FR-001` or the `3.2` of `Requirements 3.1, 3.2`. */
export interface Citation {
  /** The whole id, also where a list or a range shortens it. */
  id: string;
  /** What stands at `offset`. For an id inside a range, that is the range's last id. */
  written: string;
  offset: number;
  /** Where the list of ids that it stands in starts and ends. */
  list: { start: number; end: number };
  /** Set for an id between the ends of a range, which may skip numbers. */
  isImplied?: true;
}

/** A place where a text names a feature, such as `Spec 077` or `Feature: checkout`. */
export interface FeatureMention {
  /** The feature's folder, or its number. */
  name: string;
  start: number;
  end: number;
  /** Whether these words name a feature even if the project has none of that name. */
  isCertain: boolean;
}

/** A longer range is more likely two unrelated numbers. */
const MAX_RANGE = 100;

/** Lists the numbers between the two ends of a range. */
export function listNumbersBetween(first: number, last: number): number[] {
  const length = last - first > MAX_RANGE ? 0 : Math.max(0, last - first - 1);
  return Array.from({ length }, (_, index) => first + index + 1);
}

/** Gives the spellings of one id the same key, so that `FR-7` finds `fr-007`. */
export function toIdKey(id: string): string {
  return id
    .toLowerCase()
    .replace('\u2011', '-')
    .replace(/(?<!\d)0+(?=\d)/g, '');
}

/** Reads a list of ids at each match of `first` that is not inside the list before it. */
export function collectCitations(
  text: string,
  first: RegExp,
  readList: (match: RegExpExecArray, text: string) => Citation[],
): Citation[] {
  const citations: Citation[] = [];
  for (const match of text.matchAll(first)) {
    if (match.index < (citations.at(-1)?.list.end ?? 0)) continue;
    for (const citation of readList(match, text)) citations.push(citation);
  }
  return citations;
}
