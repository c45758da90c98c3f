import { encode } from '@toon-format/toon';

/** JSON spells half of a surrogate pair as an escape, and a whole pair as it is. */
const ESCAPE = /\\(?:(ud[89a-f]..)|.)/g;

/** TOON refuses half of a surrogate pair, which an escape or a cut can leave. It becomes U+FFFD. */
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
