import { toKebabCase } from '../../../core/words.js';
import type { Citation, FeatureMention } from './citation.js';

/** What may stand between a feature and its ids, as in `Spec 077 US3 (FR-008)`. */
const BEFORE_IDS =
  /^(?:'s|\/spec\.md|\/requirements\.md|[\s,:;/()[\]*`_·§—–-]|#(?!\d)|(?:US|T)-?\d+[a-z]?|(?:Spec|spec)\b)*$/;
/** What may stand between ids and their feature, as in `FR-008 of spec 077`. */
const AFTER_IDS = /^[*`_]* ?(?:(?:of|in|from) (?:the )?|\()[*`_]*$/;
const MAX_GAP = 40;

/** Finds the feature that is named directly before or after the list that a citation stands in. */
export function findAttachedMention<M extends FeatureMention>(
  { list, offset, written }: Citation,
  mentions: readonly M[],
  text: string,
): M | undefined {
  const isGap = (pattern: RegExp, start: number, end: number): boolean => {
    const gap = end - start > MAX_GAP ? undefined : text.slice(start, end);
    return gap !== undefined && !/\n\s*(?:\n|[-*] )/.test(gap) && pattern.test(gap);
  };
  const before = mentions.findLast(({ end }) => end <= list.start);
  const leading = before && isGap(BEFORE_IDS, before.end, list.start) ? before : undefined;
  const after = mentions.find(({ start }) => start >= list.end);
  if (!after || !isGap(AFTER_IDS, list.end, after.start)) return leading;
  // In "FR-001 (Spec 099 FR-002)", the feature belongs to the ids that follow it.
  const hasOwnIds = /^(?:'s)?[ :]*\(?(?:N?FR|SC|US)-?[A-Z]?\d/.test(
    text.slice(after.end, after.end + 12),
  );
  // In "Spec 001 FR-001, FR-002 of spec 002", only the last id is of the second feature.
  const isLast = offset + written.length === list.end;
  return hasOwnIds || (leading && !isLast) ? leading : after;
}

const LABELLED =
  /(?<![A-Za-z])(?:Feature|Spec|機能)[*_]{0,2}[:：][*_]{0,2} ?([\p{L}\p{N}](?:[\p{L}\p{N} _-]{0,80}[\p{L}\p{N}])?)([,、，] ?[*_]{0,2}\p{L}+ ?\d)?/gu;

/** Finds each `Feature: checkout, Property 4` and `Spec: checkout`. */
export function findLabelledFeatures(text: string): FeatureMention[] {
  return [...text.matchAll(LABELLED)].map(({ 0: all, 1: name = '', 2: property = '', index }) => {
    const slug = /^[a-z\d]+(?:[-_][a-z\d]+)+|^[a-z\d]+(?=$| +(?:-|N?FR|SC|Req))/.exec(name)?.[0];
    return {
      name: slug ?? toKebabCase(name),
      start: index,
      end:
        index +
        all.length -
        (slug && slug !== name ? name.length - slug.length + property.length : 0),
      // Gherkin and ordinary comments say "Feature:" too, before a title or a sentence.
      isCertain: property !== '' || slug === name,
    };
  });
}
