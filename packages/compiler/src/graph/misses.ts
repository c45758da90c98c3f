import type { Problem } from '../core/diagnostic.js';
import type { Target } from '../core/edge.js';
import { outlineOf } from '../core/outline.js';
import type { Resolution } from '../core/resolver.js';
import type { Scope } from '../core/scope.js';
import type { Spec } from '../core/spec.js';
import { didYouMean } from '../core/suggest.js';
import { series, withArticle } from '../core/words.js';

function scopeOfTarget({ tag, document, anchor }: Target): Scope {
  if (tag) return tag.scope;
  return (
    document?.anchors.find((each) => each.anchor === anchor)?.scope ?? document?.reach ?? 'both'
  );
}

/** "Did you mean" among targets, by the name that each would be written as. */
export function suggestTarget(
  text: string,
  candidates: ReadonlyMap<string, Target>,
  otherwise: string,
): Pick<Problem, 'hint' | 'fix' | 'hintScope'> {
  const advice = didYouMean(text, candidates.keys(), otherwise);
  const match = advice.fix && candidates.get(advice.fix.to);
  return match ? { ...advice, hintScope: scopeOfTarget(match) } : advice;
}

export function miss(
  message: string,
  advice: Pick<Problem, 'hint' | 'fix' | 'hintScope'>,
): Resolution {
  return { problem: { code: 'unresolved-ref', message, ...advice } };
}

/** The ids of tags whose names are mistyped. A reference to one is not a second mistake. */
export function faultyIds(spec: Spec): Set<string> {
  const items = spec.documents.flatMap((document) => outlineOf(document).items);
  return new Set(items.flatMap(({ tag }) => (tag.faulty && tag.id ? [tag.id] : [])));
}

/** A reference, shown as `text`, that reaches a `found` where one of `expected` belongs. */
export function wrongType(text: string, found: string, expected: readonly string[]): Resolution {
  const wanted = series(expected.slice(0, 3).map(withArticle), 'or');
  const message = `"${text}" is ${withArticle(found)}, where ${wanted} is expected.`;
  return { problem: { code: 'wrong-ref-type', message, hint: `Name ${wanted}.` } };
}
