import { expect, test } from 'vitest';
import { BACKGROUND, PALETTE, TEXT } from './palette.js';

function luminance(hex: string) {
  const [r, g, b] = hex.match(/\w\w/g)!.map((byte) => {
    const value = parseInt(byte, 16) / 255;
    return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
  });
  return 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05;
}

const contrast = (a: string, b: string) =>
  Math.max(luminance(a) / luminance(b), luminance(b) / luminance(a));

test.each(Object.entries(PALETTE))('%s text meets WCAG AA in both themes', (_, swatch) => {
  for (const theme of [0, 1]) {
    for (const text of [TEXT, swatch.ink]) {
      for (const ground of [swatch.fill, swatch.wash, BACKGROUND]) {
        expect(contrast(text[theme], ground[theme])).toBeGreaterThanOrEqual(4.5);
      }
    }
  }
});

test('no light colour has two dark counterparts', () => {
  const lights = [TEXT, BACKGROUND, ...Object.values(PALETTE).flatMap(Object.values)].map(
    ([light]) => light,
  );
  expect(lights).toEqual([...new Set(lights)]);
});
