import { encode } from '@toon-format/toon';

/**
 * `JSON.stringify` escapes a lone surrogate but not a whole pair, so the captured escapes are lone
 * surrogates.
 */
const ESCAPE = /\\(?:(ud[89a-f]..)|.)/g;

/**
 * Encodes data as TOON. The encoder rejects lone surrogates, which an escape or truncation can
 * leave, so they are replaced with U+FFFD.
 */
export function toToon(data: unknown): string {
  try {
    return encode(data);
  } catch {
    const json = JSON.stringify(data).replace(ESCAPE, (escape, half?: string) =>
      half ? '\ufffd' : escape,
    );
    return encode(JSON.parse(json));
  }
}
