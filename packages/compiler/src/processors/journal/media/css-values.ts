// Validates values that go into a `style` attribute. Each pattern matches the whole value, so no
// value can break out of its declaration.
import colorNames from 'color-name';

export const COLOR_NAMES = Object.keys(colorNames);

const HEX = /^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i;
const FUNCTION = /^(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch))\((?:[\d.,%/+ -]|deg|turn|none){1,80}\)$/i;
const VARIABLE = /^var\(--[\w-]+\)$/;

export function parseCssColor(written: string): string | undefined {
  const text = written.trim();
  const known = [HEX, FUNCTION, VARIABLE].some((pattern) => pattern.test(text));
  return known || COLOR_NAMES.includes(text.toLowerCase()) ? text : undefined;
}

/** A bare number is in pixels. */
export function parseCssLength(written: string): string | undefined {
  const [, size, unit = 'px'] = /^(\d*\.?\d+) ?(px|%|r?em|ch|vw)?$/i.exec(written.trim()) ?? [];
  return Number(size) > 0 ? `${size}${unit.toLowerCase()}` : undefined;
}
