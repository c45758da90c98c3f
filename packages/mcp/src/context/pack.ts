import type { JsonObject } from '@starspec/compiler/core/json.js';
import { toonOf } from '../toon.js';
import { describeCut } from './cut.js';
import { sectionsOf, type Part } from './part.js';
import { tokenCounter } from './tokens.js';

/** How many parts may be passed over for smaller ones behind them. Each costs a count. */
const MAX_SKIPS = 12;

/** Longer than this for each token of the budget, a text is taken not to fit, uncounted. */
const MAX_CHARACTERS_PER_TOKEN = 10;

/** The bytes that the names of what was cut may take, for each token of the budget. */
const CUT_SHARE = 0.6;

/** Past this many characters, the budget that would hold everything is not worth counting. */
const MAX_COUNTED = 500_000;

/** The largest count up to `most` that passes, found in few tries when it is small. */
function longestRun(most: number, passes: (count: number) => boolean): number {
  let low = 0;
  let high = most + 1;
  while (high - low > 1) {
    const next = high > most ? Math.min(most, low * 2 + 1) : (low + high) >> 1;
    if (passes(next)) low = next;
    else high = next;
  }
  return low;
}

/**
 * As many of the parts as the budget holds, in their order. Whatever it returns has been counted
 * as the very text that is sent, so no estimate can let it pass the budget.
 */
export async function pack(parts: readonly Part[], budget: number): Promise<JsonObject> {
  const whole = sectionsOf(parts);
  const wholeText = toonOf(whole);
  if (Buffer.byteLength(wholeText) <= budget) return whole;

  const count = await tokenCounter();
  const longest = budget * MAX_CHARACTERS_PER_TOKEN;
  const needed = wholeText.length <= Math.max(MAX_COUNTED, longest) ? count(wholeText) : undefined;
  if (needed !== undefined && needed <= budget) return whole;

  const fits = (data: JsonObject): boolean => {
    const text = toonOf(data);
    return text.length <= longest && count(text) <= budget;
  };
  const answerWith = (kept: readonly Part[]): JsonObject => {
    const taken = new Set(kept);
    const rest = parts.filter((part) => !taken.has(part));
    const cut = describeCut(rest, kept, budget * CUT_SHARE);
    return { ...sectionsOf(kept), cut, ...(needed && { budgetForAll: needed }) };
  };

  let kept: Part[] = [];
  let waiting = parts;
  for (let skips = 0; skips <= MAX_SKIPS && waiting.length > 0; skips++) {
    const run = longestRun(waiting.length, (length) =>
      fits(answerWith([...kept, ...waiting.slice(0, length)])),
    );
    kept = [...kept, ...waiting.slice(0, run)];
    // Without its first part, the rest would be an answer about something else.
    if (kept.length === 0) break;
    // The later steps of a text that did not fit hold that text too.
    const skipped = waiting[run];
    waiting = waiting
      .slice(run + 1)
      .filter(
        (part) =>
          !part.fields.length || part.document !== skipped?.document || part.name !== skipped.name,
      );
  }
  return [answerWith(kept), { cut: 'all' }].find(fits) ?? {};
}
