import { UsageError } from '@starspec/compiler/base';
import { decodeBytes } from '@starspec/compiler/config';

type Encoder = (text: string) => Buffer;

const UNICODE_ENCODERS: Encoder[] = [
  (text) => Buffer.from(text),
  (text) => Buffer.from(text, 'utf16le'),
  (text) => Buffer.from(text, 'utf16le').swap16(),
];

/**
 * A file that is not Unicode may be in any code page, which agree only on ASCII. Its other bytes
 * are written back as they were, and no new ones are made up.
 */
function createLegacyEncoder(bytes: Buffer, text: string): Encoder {
  const body = bytes.subarray(bytes.length - text.length);
  const known = new Map([...text].map((character, index) => [character, body[index]]));
  return (edited) =>
    Buffer.from([...edited].map((character) => known.get(character) ?? character.charCodeAt(0)));
}

/**
 * Encodes a file's new text as the old one was, with its byte-order mark. `bytes` is the file now,
 * and `before` the text that the edit started from.
 */
export function encodeLike(path: string, bytes: Buffer, before: string, after: string): Buffer {
  const { text, problem: isLegacy } = decodeBytes(bytes);
  if (text !== before) throw new UsageError(`${path} has just changed.`, 'Rename again.');
  const encoders = isLegacy ? [createLegacyEncoder(bytes, text)] : UNICODE_ENCODERS;
  const addsCharacters =
    isLegacy && [...after].some((each) => each > '\x7f' && !before.includes(each));
  for (const encode of addsCharacters ? [] : encoders) {
    const body = encode(before);
    const mark = bytes.subarray(0, Math.max(0, bytes.length - body.length));
    if (Buffer.concat([mark, body]).equals(bytes)) return Buffer.concat([mark, encode(after)]);
  }
  throw new UsageError(
    `The new id cannot be written in the encoding of ${path}.`,
    'Save that file as UTF-8, and rename again.',
  );
}
