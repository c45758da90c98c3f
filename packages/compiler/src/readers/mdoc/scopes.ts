import { wordsOf } from '../../core/attributes.js';
import type { Report } from '../../core/diagnostic.js';
import { INSTRUCTION_TYPE, type Document } from '../../core/document.js';
import type { Position } from '../../core/position.js';
import { isScopeWord, SCOPE_WORDS, scopeOfWords, type Scope } from '../../core/scope.js';
import { didYouMean, nearest } from '../../core/suggest.js';
import { positionOf, type Tag } from '../../core/tag.js';
import { fileScope } from '../file-scope.js';
import { renameAttribute, reportUnknownAttribute } from './attribute-values.js';

/** `scpoe="agent"` is read as the scope that it means, so that a slip publishes nothing. */
function adoptSlip(tag: Tag, report: Report): void {
  for (const name in tag.attributes) {
    const value = tag.attributes[name];
    const named = typeof value === 'string' && /^(?:public|agent|internal)\b/.test(value);
    if (!named || nearest('scope', [name]).length === 0) continue;
    reportUnknownAttribute(tag, name, [], report);
    return renameAttribute(tag, name, 'scope');
  }
}

/** The scope that a tag gives itself, if any. */
export function ownScope(tag: Tag, report: Report): Scope | undefined {
  if (!tag.attributeAt.scope) adoptSlip(tag, report);
  if (!tag.attributeAt.scope) return undefined;
  const { scope } = tag.attributes;
  // An undefined variable has been reported, and says nothing of who may see this.
  return scope === undefined
    ? 'internal'
    : scopeNamed(scope, positionOf(tag, 'scope'), 'tag', report);
}

/**
 * The scope of a guide, which has no root tag to carry one, and of a root that gives none. In a
 * document the key may mean something else, so other words than scopes are left to its author.
 */
export function frontMatterScope({ type, meta, keyAt, scope }: Document, report: Report): Scope {
  const key = Object.keys(meta).find((each) => each.toLowerCase() === 'scope');
  const at = key === undefined ? undefined : keyAt[key];
  if (key === undefined || !at) return scope;
  if (type === INSTRUCTION_TYPE) return scopeNamed(meta[key] ?? '', at, 'guide', report) ?? 'both';
  const named = fileScope(meta[key], at, report);
  if (named) Reflect.deleteProperty(meta, key);
  return named ?? 'both';
}

function scopeNamed(
  scope: unknown,
  at: Position,
  holder: string,
  report: Report,
): Scope | undefined {
  const words = wordsOf(scope);
  const unknown = words.find((word) => !isScopeWord(word));
  if (unknown === undefined) return words.length > 0 ? scopeOfWords(words) : undefined;
  report({
    code: 'unknown-scope',
    at,
    message: `"${unknown}" is not a scope, so the ${holder} counts as internal.`,
    ...didYouMean(unknown, SCOPE_WORDS, 'Use public, agent or internal.'),
  });
  return 'internal';
}
