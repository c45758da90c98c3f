// Finds spec-kit's ids, such as `FR-001`, `FR-001/002` and `FR-001–FR-005`, and its features.
import { matchAt } from '../../../core/match-at.js';
import {
  collectCitations,
  listNumbersBetween,
  type Citation,
  type FeatureMention,
} from './citation.js';
import { findLabelledFeatures } from './mentions.js';
import type { CitationSyntax } from './syntax.js';

const PREFIX = String.raw`(?:N?FR|SC)[-\u2011](?:[A-Z]{1,8}-?)?`;
const NUMBER = String.raw`\d{1,4}(?:\.\d{1,2})*[a-z]?(?![A-Za-z\d])`;
export const SPEC_KIT_ID = PREFIX + NUMBER;

/** After a `#` that follows a name, an id is part of a ref. */
const FIRST = new RegExp(String.raw`(?<![A-Za-z\d]|\w#)(${PREFIX})(${NUMBER})`, 'g');
const RANGE = String.raw`-|—| ?(?:–|~|〜|～|\.\.\.?|…) ?| (?:to|through) `;
const NEXT = new RegExp(
  String.raw`(?:(${RANGE})| ?[/+&] ?|,? and |[,，、] ?)(${PREFIX})?(${NUMBER})`,
  'y',
);

/** `Spec 077`, `specs/077-scan`, `077-scan`, and the number alone in front of an id. */
const MENTION = new RegExp(
  String.raw`(?<![A-Za-z\d])(?:[Ss]pecs?|SPEC|[Ff]eature)(?:[-_/]|:? ?#?)(\d{2,14})(?!\d|\.\d)((?:-[a-z\d]+)*)` +
    String.raw`|(?<![\w#./-])(\d{3,14})(?:((?:-[a-z\d]+)+)|(?=(?:'s)? ${PREFIX}\d))`,
  'g',
);

function readList(first: RegExpExecArray, text: string): Citation[] {
  let [, prefix = '', number = ''] = first;
  const list = { start: first.index, end: first.index + first[0].length };
  const citations: Citation[] = [{ id: first[0], written: first[0], offset: first.index, list }];
  for (let next; (next = matchAt(NEXT, text, list.end));) {
    const [all, range, ownPrefix, ownNumber = ''] = next;
    const [from, to] = [parseInt(number), parseInt(ownNumber)];
    const width = number.search(/\D|$/);
    // In "FR-003, 200 ms" and "FR-3, 5 times", the second number is no id.
    const isShortened =
      ownNumber.search(/\D|$/) === width && (ownNumber.startsWith('0') || !/[, ]/.test(all));
    // In "FR-001, 027 FR-010", it is a feature.
    const isFeature = /^ (?:N?FR|SC)-/.test(
      text.slice(list.end + all.length, list.end + all.length + 5),
    );
    if (!ownPrefix && (!isShortened || (isFeature && all.includes(' ')))) break;
    const written = (ownPrefix ?? '') + ownNumber;
    list.end += all.length;
    const place = { written, offset: list.end - written.length, list };
    if (range && (ownPrefix ?? prefix) === prefix) {
      for (const each of listNumbersBetween(from, to))
        citations.push({
          id: prefix + String(each).padStart(width, '0'),
          ...place,
          isImplied: true,
        });
    }
    [prefix, number] = [ownPrefix ?? prefix, ownNumber];
    citations.push({ id: prefix + number, ...place });
  }
  return citations;
}

const IDS_FOLLOW = new RegExp(String.raw`(?:'s)?:? \(?${PREFIX}\d`, 'y');

function findMentions(text: string): FeatureMention[] {
  const numbered = [...text.matchAll(MENTION)].map(
    ({ 0: all, 1: worded, 2: slug, 3: bare = '', 4: bareSlug, index }) => ({
      name: (worded ?? bare) + (slug ?? bareSlug ?? ''),
      start: index,
      end: index + all.length,
      // "HTTP 429 FR-011" and "spec 2025-06-18" name no feature.
      isCertain: worded
        ? worded.length === 3
        : /^0\d\d$/.test(bare) && matchAt(IDS_FOLLOW, text, index + all.length) !== null,
    }),
  );
  const labelled = findLabelledFeatures(text).filter(({ name }) => !/^\d/.test(name));
  return [...numbered, ...labelled].sort((a, b) => a.start - b.start);
}

export const specKitSyntax: CitationSyntax = {
  convention: 'spec-kit',
  clues: ['FR-', 'SC-', 'FR\u2011'],
  findCitations: (text) => collectCitations(text, FIRST, readList),
  findMentions,
  formatExample: (feature, id) => `Spec ${feature} ${id}`,
};
