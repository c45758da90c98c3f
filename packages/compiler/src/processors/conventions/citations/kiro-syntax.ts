// Finds Kiro's numbers, such as `Requirements 3.1, 3.2` and `要件1.1`, and its features.
import { toKebabCase } from '../../../core/words.js';
import { listNumbersBetween, matchAt, type Citation, type FeatureMention } from './citation.js';
import type { CitationSyntax } from './syntax.js';

/** Kiro writes these words in tasks and tests even when the headings are translated. */
const ENGLISH = String.raw`[Rr]equirements?|REQUIREMENTS?|[Rr]eqs?\.?|REQ`;
const NUMBER = String.raw`\d{1,3}(?:\.\d{1,3}[a-z]?)?(?![A-Za-z\d%]|\.\d)`;
const GAP = String.raw`[*_]{0,2} ?[:：]?[*_]{0,2}[ \u3000]?`;
const RANGE = String.raw`-| ?(?:–|~|〜|～|\.\.) ?| (?:-|to|through) `;
const NOTE = String.raw`(?: ?[(（][^()（）\n]{1,80}[)）])?`;

/** `Feature: checkout, Property 4`, `Spec: checkout` and `.kiro/specs/checkout`. */
const MENTION =
  /(?<![A-Za-z])(?:Feature|Spec|機能)[*_]{0,2}[:：][*_]{0,2} ?(?!\.)([\p{L}\p{N}][\p{L}\p{N} _-]{0,80})([,、，] ?[*_]{0,2}\p{L}+ ?\d)?|\.kiro\/specs\/([\p{L}\p{N}_-]+)/gu;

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
  return [...text.matchAll(MENTION)].map(
    ({ 0: all, 1: name = '', 2: property, 3: folder, index }) => {
      const slug = /^[a-z\d]+(?:[-_][a-z\d]+)+/.exec(name)?.[0];
      return {
        name: folder ?? slug ?? toKebabCase(name),
        start: index,
        end: index + all.length,
        // Gherkin and ordinary comments say "Feature:" too.
        isCertain: folder !== undefined || property !== undefined || slug === name.trim(),
      };
    },
  );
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
    findCitations(text) {
      const citations: Citation[] = [];
      for (const match of text.matchAll(first)) {
        const [, lead = '', number = ''] = match;
        if (match.index < (citations.at(-1)?.list.end ?? 0)) continue;
        // These are code: `requirements: 3`, `req 200`, `req1` and `req.1`.
        const isCode = /^req/.test(lead)
          ? !/^\w+ $/.test(lead) || !number.includes('.')
          : /^Reqs?\.?:? ?$|^REQ:? ?$/.test(lead)
            ? !number.includes('.')
            : /[A-Za-z_]$/.test(lead);
        if (!isCode) for (const citation of readList(match, text)) citations.push(citation);
      }
      return citations;
    },
    findMentions,
    formatExample: (feature) => `Feature: ${feature}`,
  };
}
