import type { JsonObject } from '@starspec/compiler/base';
import { toCachedToon } from '../library/toon.js';
import { buildContextSections, type ContextPart } from './context-part.js';
import { describeCut } from './cut.js';
import { getTokenCounter } from './tokens.js';

/**
 * How many parts may be skipped in favour of smaller, later ones. Each skip needs more token
 * counting.
 */
const MAX_SKIPS = 12;

/**
 * A text with more characters than this per token of the budget is assumed not to fit, and is not
 * counted.
 */
const MAX_CHARACTERS_PER_TOKEN = 10;

/** How many bytes the list of omitted parts may take, per token of the budget. */
const CUT_BYTES_PER_TOKEN = 0.6;

/**
 * Above this many characters, counting tokens just to report `budgetForAll` is not worth the time.
 */
const MAX_COUNTED_CHARACTERS = 500_000;

/**
 * Finds the largest count up to `maxCount` that passes. The search doubles before it bisects, so a
 * small result takes few tries.
 */
function findLargestCount(maxCount: number, passes: (count: number) => boolean): number {
  let low = 0;
  let high = maxCount + 1;
  while (high - low > 1) {
    const next = high > maxCount ? Math.min(maxCount, low * 2 + 1) : (low + high) >> 1;
    if (passes(next)) low = next;
    else high = next;
  }
  return low;
}

/**
 * Builds a response from as many parts as fit in the budget, in order. It measures the exact text
 * that is sent, not an estimate, so the response never exceeds the budget. `head` comes
 * first, and no part is sent without it.
 */
export async function packContext(
  parts: readonly ContextPart[],
  budget: number,
  head: JsonObject = {},
): Promise<JsonObject> {
  const whole = { ...head, ...buildContextSections(parts) };
  const wholeText = toCachedToon(whole);
  if (Buffer.byteLength(wholeText) <= budget) return whole;

  const count = await getTokenCounter();
  const longest = budget * MAX_CHARACTERS_PER_TOKEN;
  const needed =
    wholeText.length <= Math.max(MAX_COUNTED_CHARACTERS, longest) ? count(wholeText) : undefined;
  if (needed !== undefined && needed <= budget) return whole;

  const fits = (data: JsonObject): boolean => {
    const text = toCachedToon(data);
    return text.length <= longest && count(text) <= budget;
  };
  const buildResponse = (kept: readonly ContextPart[]): JsonObject => {
    const taken = new Set(kept);
    const rest = parts.filter((part) => !taken.has(part));
    const cut = describeCut(rest, kept, budget * CUT_BYTES_PER_TOKEN);
    return { ...head, ...buildContextSections(kept), cut, ...(needed && { budgetForAll: needed }) };
  };

  let kept: ContextPart[] = [];
  let remaining = parts;
  for (let skips = 0; skips <= MAX_SKIPS && remaining.length > 0; skips++) {
    const run = findLargestCount(remaining.length, (length) =>
      fits(buildResponse([...kept, ...remaining.slice(0, length)])),
    );
    kept = [...kept, ...remaining.slice(0, run)];
    // The first part is the subject. Without it, the response would be about something else.
    if (kept.length === 0) break;
    // Later parts of the same field contain the text that did not fit, so they are skipped too.
    const skipped = remaining[run];
    remaining = remaining
      .slice(run + 1)
      .filter(
        (part) =>
          !part.fields.length || part.document !== skipped?.document || part.name !== skipped.name,
      );
  }
  return [buildResponse(kept), { cut: 'all' }].find(fits) ?? {};
}
