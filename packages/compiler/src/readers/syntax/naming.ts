import type { Report } from '../../core/diagnostic.js';
import { FILE_START, type Position } from '../../core/position.js';
import type { TagProcessor } from '../../core/tag-processor.js';
import { prependArticle, toKebabCase } from '../../core/words.js';
import type { Header } from './header.js';

/** A file name is limited to 255 bytes, and the suffixes of outputs need some of them. */
const MAX_ID_BYTES = 200;
const UNUSABLE = /[/\\#:?*"<>|\p{Cc}]|^\.|\.$/u;
const KEBAB = /^[\p{Ll}\p{Lo}\p{Lm}\p{M}\d]+(?:[-.][\p{Ll}\p{Lo}\p{Lm}\p{M}\d]+)*$/u;

/**
 * Returns an id that is valid in a reference, a path and a URL. Reports a problem if it had to be
 * changed.
 */
export function sanitiseId(written: string, at: Position, report: Report): string {
  const text = written.trim();
  const tooLong = text.length > 50 && Buffer.byteLength(text) > MAX_ID_BYTES;
  if (!UNUSABLE.test(text) && !tooLong) return text;
  const bare = /^[a-z-]+[:/]\s*([^/:]+)$/i.exec(text)?.[1];
  const prefixed = bare !== undefined && !UNUSABLE.test(bare) && !tooLong;
  const id = prefixed
    ? bare
    : [...toKebabCase(text)].slice(0, 50).join('').replace(/-$/, '') || 'untitled';
  const invalidMessage = tooLong
    ? `The id is longer than ${MAX_ID_BYTES} bytes.`
    : `The id "${text}" holds a character that cannot stand in a reference or a path.`;
  report({
    code: prefixed ? 'prefixed-id' : 'invalid-id',
    at,
    message: prefixed ? `The id "${text}" carries a type.` : invalidMessage,
    hint: `Write "${id}".`,
    fix: { from: text, to: id },
  });
  return id;
}

function isOrdinal(tag: string, id: string): boolean {
  const [, word] = /^(?:([a-z]+)-?)?\d+(?:[-.]\d+)*$/i.exec(id) ?? [undefined, 'none'];
  const short = ['req', 'r', 'fr', 'nfr', 'ac', 'item'];
  if (word === undefined) return tag !== 'error';
  return word.toLowerCase() === tag || (tag !== 'property' && short.includes(word.toLowerCase()));
}

/** Warns once about a name that breaks the conventions. `tag` is `document` for a document's id. */
export function checkName(
  tag: string,
  id: string,
  at: Position,
  report: Report,
  suggestId?: TagProcessor['suggestId'],
): void {
  const suggest = (code: string, message: string, to: string): void =>
    report({ code, at, message, hint: `Write "${to}".`, fix: { from: id, to } });
  if (tag !== 'document' && isOrdinal(tag, id)) {
    const message = `The id "${id}" is a number, which breaks when items are reordered.`;
    const hint = `Name ${prependArticle(tag)} after what it is about.`;
    return report({ code: 'ordinal-id', at, message, hint });
  }
  if (!KEBAB.test(id)) {
    return suggest('id-case', `The id "${id}" is not kebab-case.`, toKebabCase(id) || 'a-name');
  }
  const better = suggestId?.(id);
  if (better) suggest(better.code, `The ${tag} "${id}" ${better.reason}.`, better.id);
}

/** Returns the id that the front matter gives, or else one made from the stem of the file's name. */
export function resolveDocumentId(
  { id: written, keyAt }: Header['fields'],
  { stem, checksName }: { stem: string; checksName: boolean },
  report: Report,
): string {
  if (written === undefined) return toKebabCase(stem) || 'untitled';
  const at = keyAt.id ?? FILE_START;
  const id = sanitiseId(written, at, report);
  if (id === written && checksName) checkName('document', id, at, report);
  return id;
}
