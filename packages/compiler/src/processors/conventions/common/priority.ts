import { plainText } from '../../../core/plain-text.js';
import type { Content } from '../../../core/tag.js';

/** A requirement is a must, unless its only key words are the weaker SHOULD or MAY. */
export function inferPriority(body: readonly Content[]): string | undefined {
  const text = plainText(body);
  if (/\b(?:must|shall)\b/i.test(text)) return undefined;
  return /\bSHOULD\b/.test(text) ? 'should' : /\bMAY\b/.test(text) ? 'could' : undefined;
}
