import type { Problem } from '../core/diagnostic.js';
import type { Target } from '../core/edge.js';
import { getOutline } from '../core/outline.js';
import type { Resolution } from '../core/resolver.js';
import type { Scope } from '../core/scope.js';
import type { Spec } from '../core/spec.js';
import { suggestCorrection } from '../core/suggest.js';
import { formatSeries, prependArticle } from '../core/words.js';

/** Returns the name of a target's tag, the kind of its anchor, or the type of its document. */
export function getTargetKind({ tag, document, anchor }: Target): string {
  return (
    tag?.name ??
    document?.anchors.find((each) => each.anchor === anchor)?.kind ??
    document?.type ??
    'file'
  );
}

export function getTargetScope({ tag, document, anchor }: Target): Scope {
  if (tag) return tag.scope;
  return (
    document?.anchors.find((each) => each.anchor === anchor)?.scope ?? document?.reach ?? 'both'
  );
}

/**
 * Suggests the closest target for a mistyped name. `candidates` is keyed by the name that an author
 * would write.
 */
export function suggestTarget(
  text: string,
  candidates: ReadonlyMap<string, Target>,
  otherwise: string,
): Pick<Problem, 'hint' | 'fix' | 'hintScope'> {
  const advice = suggestCorrection(text, candidates.keys(), otherwise);
  const match = advice.fix && candidates.get(advice.fix.to);
  return match ? { ...advice, hintScope: getTargetScope(match) } : advice;
}

export function toUnresolvedRef(
  message: string,
  advice: Pick<Problem, 'hint' | 'fix' | 'hintScope'>,
): Resolution {
  return { problem: { code: 'unresolved-ref', message, ...advice } };
}

/**
 * Collects the ids of tags that already have a reported error, so that a reference to one is not
 * reported as well.
 */
export function collectInvalidTagIds(spec: Spec): Set<string> {
  const items = spec.documents.flatMap((document) => getOutline(document).items);
  return new Set(items.flatMap(({ tag }) => (tag.faulty && tag.id ? [tag.id] : [])));
}

/**
 * Returns the problem for a reference whose target has the type `found` instead of one of
 * `expected`.
 */
export function toWrongRefType(
  text: string,
  found: string,
  expected: readonly string[],
): Resolution {
  const wanted = formatSeries(expected.slice(0, 3).map(prependArticle), 'or');
  const message = `"${text}" is ${prependArticle(found)}, where ${wanted} is expected.`;
  return { problem: { code: 'wrong-ref-type', message, hint: `Name ${wanted}.` } };
}
