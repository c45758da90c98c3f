import { truncateLine } from '@starspec/compiler/base';
import type { Passage } from './passages.js';
import { forEachTerm } from './terms.js';

const SNIPPET_LENGTH = 160;
const LEAD_IN_LENGTH = 40;
const MAX_MATCHES = 200;

/**
 * Finds the window of text with the most distinct terms. Returns its start and the number of those
 * terms.
 */
function findBestWindow(
  text: string,
  terms: ReadonlySet<string>,
): { start: number; found: number } {
  const matches: { term: string; offset: number }[] = [];
  forEachTerm(text, (term, offset) => {
    if (terms.has(term) && matches.length < MAX_MATCHES) matches.push({ term, offset });
  });
  let best = { start: 0, found: 0 };
  for (const start of [0, ...matches.map(({ offset }) => Math.max(0, offset - LEAD_IN_LENGTH))]) {
    const inside = matches.filter(
      ({ offset }) => offset >= start && offset < start + SNIPPET_LENGTH - 10,
    );
    const found = new Set(inside.map(({ term }) => term)).size;
    if (found > best.found) best = { start, found };
  }
  return best;
}

function cutExcerpt(text: string, start: number): string {
  if (start === 0 || text.length <= SNIPPET_LENGTH) return truncateLine(text, SNIPPET_LENGTH);
  const gap = text.slice(start, start + LEAD_IN_LENGTH).search(/\s/);
  return `…${truncateLine(text.slice(start + gap + 1).replace(/^[\udc00-\udfff]/, ''), SNIPPET_LENGTH)}`;
}

/**
 * Returns the part of a passage that shows why it matched. A requirement shows a criterion if that
 * has more of the terms than its own text.
 */
export function buildSearchSnippet(passage: Passage, terms: ReadonlySet<string>): string {
  let best = { text: passage.text, ...findBestWindow(passage.text, terms) };
  const isNamed = findBestWindow(passage.name, terms).found > 0;
  for (const { text } of isNamed && best.found === 0 ? [] : passage.criteria) {
    const window = findBestWindow(text, terms);
    if (window.found > best.found) best = { text, ...window };
  }
  if (best.found > 0) return cutExcerpt(best.text, best.start);
  const inFacts = findBestWindow(passage.facts, terms);
  if (passage.text && (isNamed || inFacts.found === 0)) return cutExcerpt(passage.text, 0);
  return cutExcerpt(passage.facts || passage.name, inFacts.start);
}
