import { clipped } from '../rows.js';
import type { Passage } from './passages.js';
import { eachTerm } from './terms.js';

const LENGTH = 160;
const LEAD = 40;
const MAX_MATCHES = 200;

/** Where the stretch of text with the most different terms starts, and how many it holds. */
function bestStretch(text: string, terms: ReadonlySet<string>): { start: number; found: number } {
  const matches: { term: string; offset: number }[] = [];
  eachTerm(text, (term, offset) => {
    if (terms.has(term) && matches.length < MAX_MATCHES) matches.push({ term, offset });
  });
  let best = { start: 0, found: 0 };
  for (const start of [0, ...matches.map(({ offset }) => Math.max(0, offset - LEAD))]) {
    const inside = matches.filter(({ offset }) => offset >= start && offset < start + LENGTH - 10);
    const found = new Set(inside.map(({ term }) => term)).size;
    if (found > best.found) best = { start, found };
  }
  return best;
}

function excerpt(text: string, start: number): string {
  if (start === 0 || text.length <= LENGTH) return clipped(text, LENGTH);
  const gap = text.slice(start, start + LEAD).search(/\s/);
  return `…${clipped(text.slice(start + gap + 1).replace(/^[\udc00-\udfff]/, ''), LENGTH)}`;
}

/** The part of a passage that shows why it matched. */
export function snippetOf(passage: Passage, terms: ReadonlySet<string>): string {
  const inText = bestStretch(passage.text, terms);
  if (inText.found > 0) return excerpt(passage.text, inText.start);
  const inFacts = bestStretch(passage.facts, terms);
  const isNamed = bestStretch(passage.name, terms).found > 0;
  if (passage.text && (isNamed || inFacts.found === 0)) return excerpt(passage.text, 0);
  return excerpt(passage.facts || passage.name, inFacts.start);
}
