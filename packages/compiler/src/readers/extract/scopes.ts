import { splitWordList } from '../../core/attributes.js';
import type { Report } from '../../core/diagnostic.js';
import { INSTRUCTION_TYPE, type Document } from '../../core/document.js';
import type { Position } from '../../core/position.js';
import { isScopeWord, parseScopeWords, SCOPE_WORDS, type Scope } from '../../core/scope.js';
import { findClosestMatches, suggestCorrection } from '../../core/suggest.js';
import { getAttributePosition, type Tag } from '../../core/tag.js';
import { parseFileScope } from '../syntax/file-scope.js';
import { renameAttribute, reportUnknownAttribute } from './attribute-values.js';

/**
 * Reads a misspelling such as `scpoe="agent"` as `scope`, so that a typo does not publish hidden
 * content.
 */
function fixScopeTypo(tag: Tag, report: Report): void {
  for (const name in tag.attributes) {
    const value = tag.attributes[name];
    const named = typeof value === 'string' && /^(?:public|agent|internal)\b/.test(value);
    if (!named || findClosestMatches('scope', [name]).length === 0) continue;
    reportUnknownAttribute(tag, name, [], report);
    return renameAttribute(tag, name, 'scope');
  }
}

/** Returns the scope that a tag declares itself, if any. */
export function readOwnScope(tag: Tag, report: Report): Scope | undefined {
  if (!tag.attributeAt.scope) fixScopeTypo(tag, report);
  if (!tag.attributeAt.scope) return undefined;
  const { scope } = tag.attributes;
  // The value is an undefined variable, which has been reported. The audience is unknown, so the
  // tag counts as internal.
  return scope === undefined
    ? 'internal'
    : parseScope(scope, getAttributePosition(tag, 'scope'), 'tag', report);
}

/**
 * Reads the `scope` key of the front matter. It applies to a guide, which has no root tag, and to a
 * root tag that declares no scope. In a document the key may mean something else, so a value that
 * is not a scope stays in `meta`.
 */
export function readFrontMatterScope(
  { type, meta, keyAt, scope }: Document,
  report: Report,
): Scope {
  const key = Object.keys(meta).find((each) => each.toLowerCase() === 'scope');
  const at = key === undefined ? undefined : keyAt[key];
  if (key === undefined || !at) return scope;
  if (type === INSTRUCTION_TYPE) return parseScope(meta[key] ?? '', at, 'guide', report) ?? 'both';
  const named = parseFileScope(meta[key], at, report);
  if (named) Reflect.deleteProperty(meta, key);
  return named ?? scope;
}

function parseScope(
  scope: unknown,
  at: Position,
  subject: string,
  report: Report,
): Scope | undefined {
  const words = splitWordList(scope);
  const unknown = words.find((word) => !isScopeWord(word));
  if (unknown === undefined) return words.length > 0 ? parseScopeWords(words) : undefined;
  report({
    code: 'unknown-scope',
    at,
    message: `"${unknown}" is not a scope, so the ${subject} counts as internal.`,
    ...suggestCorrection(unknown, SCOPE_WORDS, 'Use public, agent or internal.'),
  });
  return 'internal';
}
