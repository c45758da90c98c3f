import type { Citation, FeatureMention } from './citation.js';

/** What may stand between a feature and its ids, as in `Spec 077 US3 (FR-008)`. */
const BEFORE_IDS =
  /^(?:'s|\/spec\.md|\/requirements\.md|[\s,:;/()[\]*`_·§—–-]|#(?!\d)|(?:US|T)-?\d+[a-z]?|(?:Spec|spec)\b)*$/;
/** What may stand between ids and their feature, as in `FR-008 of spec 077`. */
const AFTER_IDS = /^[*`_]* ?(?:(?:of|in|from) (?:the )?|\()[*`_]*$/;
const MAX_GAP = 40;

/** Finds the feature that is named directly before or after the list that a citation stands in. */
export function findAttachedMention<M extends FeatureMention>(
  { list }: Citation,
  mentions: readonly M[],
  text: string,
): M | undefined {
  const isGap = (pattern: RegExp, start: number, end: number): boolean => {
    const gap = end - start > MAX_GAP ? undefined : text.slice(start, end);
    return gap !== undefined && !/\n\s*(?:\n|[-*] )/.test(gap) && pattern.test(gap);
  };
  const before = mentions.findLast(({ end }) => end <= list.start);
  if (before && isGap(BEFORE_IDS, before.end, list.start)) return before;
  const after = mentions.find(({ start }) => start >= list.end);
  // In "FR-001 (Spec 099 FR-002)", the feature belongs to the ids that follow it.
  const hasOwnIds =
    after &&
    /^(?:'s)?[ ,:]*\(?(?:N?FR|SC|US)-?[A-Z]?\d/.test(text.slice(after.end, after.end + 12));
  return after && !hasOwnIds && isGap(AFTER_IDS, list.end, after.start) ? after : undefined;
}
