// Finds Kiro's numbers, such as `Requirements 3.1, 3.2` and `要件1.1`, and its features.
import { matchAt } from '../../../core/match-at.js';
import {
  collectCitations,
  listNumbersBetween,
  type Citation,
  type FeatureMention,
} from './citation.js';
import { findLabelledFeatures } from './mentions.js';
import type { CitationSyntax } from './syntax.js';

/** Kiro writes these words in tasks and tests even when the headings are translated. */
const ENGLISH = String.raw`[Rr]equirements?|REQUIREMENTS?|[Rr]eqs?\.?|REQ`;
const NUMBER = String.raw`\d{1,3}(?:\.\d{1,3}[a-z]?)?(?![A-Za-z\d%]|\.\d)`;
const GAP = String.raw`[*_]{0,2} ?[:：]?[*_]{0,2}[ \u3000]?`;
const RANGE = String.raw`-| ?(?:–|~|〜|～|\.\.) ?| (?:-|to|through) `;
const NOTE = String.raw`(?: ?[(（][^()（）\n]{1,80}[)）])?`;

/** Drops a word's ending and the case of its first letter, so that its other forms are found. */
function toStem(word: string): string {
  return word.length > 5 ? word.slice(1, -1) : word;
}

function toWordPattern(word: string): string {
  const stem = toStem(word).replace(/[^\p{L}\p{M}]/gu, '.');
  if (word.length <= 5) return `${stem}[a-z]?`;
  return String.raw`[${word.charAt(0).toUpperCase()}${word.charAt(0).toLowerCase()}]${stem}\p{Ll}{0,4}`;
}

function listImplied(first: string, last: string): string[] {
  const [, group = '', from] = /^(\d+\.)?(\d+)/.exec(first) ?? [];
  const [, lastGroup = '', to] = /^(\d+\.)?(\d+)/.exec(last) ?? [];
  if (group !== lastGroup) return [];
  return listNumbersBetween(Number(from), Number(to)).map((each) => `${group}${each}`);
}

function findMentions(text: string): FeatureMention[] {
  const paths = [...text.matchAll(/\.kiro\/specs\/([\p{L}\p{N}_-]+)/gu)].map(
    ({ 0: all, 1: name = '', index }) => ({
      name,
      start: index,
      end: index + all.length,
      isCertain: true,
    }),
  );
  return [...paths, ...findLabelledFeatures(text)].sort((a, b) => a.start - b.start);
}

/** Tells a citation from code, and from prose about something else, by the words around its first id. */
function isCitation(
  { 0: all, 1: lead = '', 2: number = '', index }: RegExpExecArray,
  text: string,
): boolean {
  const isWhole = !number.includes('.');
  // These are of another document, or no ids: `PCI DSS Requirement 1.1`, `requirements 2.0`.
  if (
    /\b[A-Z]{3,}(?: v?[\d.]+)? $/.test(
      text.slice(Math.max(0, index - 20), index).replace(/\b(?:TEST|NOTE|SEE|VALIDATES) $/, ''),
    ) ||
    number.endsWith('.0')
  )
    return false;
  // So is `Requirements: 8 GB`.
  if (
    isWhole &&
    /s\W*$|:/.test(lead) &&
    /^ (?!and )\p{L}/u.test(text.slice(index + all.length, index + all.length + 5))
  )
    return false;
  // These are code: `requirements: 3`, `req 200`, `req1` and `req.1`.
  if (lead.startsWith('req')) return /^\w+ $/.test(lead) && !isWhole;
  return /^R(?:eqs?|EQ)\b/.test(lead) ? !isWhole : !/[A-Za-z_]$/.test(lead);
}

/** `words` are what the project's own headings call a requirement. */
export function createKiroSyntax(words: readonly string[]): CitationSyntax {
  const own = [...new Set(words)].filter(
    (word) => /^\p{L}/u.test(word) && !/^req(uirement)?$/i.test(word),
  );
  const word = `(?:${[ENGLISH, ...own.map(toWordPattern)].join('|')})`;
  const first = new RegExp(String.raw`(?<![A-Za-z\d])(${word}${GAP})(${NUMBER})`, 'gu');
  const next = new RegExp(
    String.raw`(?:(${RANGE})|${NOTE}(?: ?[/&+] ?|,? and |[,，、・] ?))(${word} ?)?(${NUMBER})`,
    'uy',
  );

  const readList = (
    { 0: all, 2: number = '', index }: RegExpExecArray,
    text: string,
  ): Citation[] => {
    const list = { start: index, end: index + all.length };
    const citations: Citation[] = [
      { id: number, written: number, offset: list.end - number.length, list },
    ];
    for (let match, last = number; (match = matchAt(next, text, list.end));) {
      const [whole, range, repeated, written = ''] = match;
      const end = list.end + whole.length;
      const isWhole = !written.includes('.') && !repeated;
      // In "Requirement 3.1, 5 retries", the second number is no id.
      if (isWhole && /^ ?\p{L}/u.test(text.slice(end, end + 2)) && !text.startsWith(' and ', end))
        break;
      // The range `1.1-4` ends at `1.4`.
      const id = range && isWhole ? last.replace(/\d+[a-z]?$/, written) : written;
      const place = { written, offset: end - written.length, list };
      for (const each of range ? listImplied(last, id) : [])
        citations.push({ id: each, ...place, isImplied: true });
      citations.push({ id, ...place });
      [list.end, last] = [end, id];
    }
    return citations;
  };

  return {
    convention: 'kiro',
    clues: ['equirement', 'Req', 'REQ', 'req ', 'reqs ', ...own.map(toStem)],
    findCitations: (text) =>
      collectCitations(text, first, (match) =>
        isCitation(match, text) ? readList(match, text) : [],
      ),
    findMentions,
    formatExample: (feature) => `Feature: ${feature}`,
  };
}
