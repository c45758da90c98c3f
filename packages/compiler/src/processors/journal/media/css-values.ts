// The values that reach a `style` attribute. Each is matched whole, so none can end its declaration.
import colorNames from 'color-name';

export const COLOR_NAMES = Object.keys(colorNames);

const HEX = /^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i;
const FUNCTION = /^(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch))\((?:[\d.,%/+ -]|deg|turn|none){1,80}\)$/i;
const VARIABLE = /^var\(--[\w-]+\)$/;

export function cssColor(written: string): string | undefined {
  const text = written.trim();
  const known = [HEX, FUNCTION, VARIABLE].some((pattern) => pattern.test(text));
  return known || COLOR_NAMES.includes(text.toLowerCase()) ? text : undefined;
}

/** A bare number is in pixels. */
export function cssLength(written: string): string | undefined {
  const [, size, unit = 'px'] = /^(\d*\.?\d+) ?(px|%|r?em|ch|vw)?$/i.exec(written.trim()) ?? [];
  return Number(size) > 0 ? `${size}${unit.toLowerCase()}` : undefined;
}
