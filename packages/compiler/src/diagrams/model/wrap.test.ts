import fc from 'fast-check';
import { expect, test } from 'vitest';
import { wrapLabel } from './wrap.js';

test.each([
  ['Checks the request and holds the space', ['Checks the', 'request and', 'holds the', 'space']],
  ['charge-late-cancellation', ['charge-late-', 'cancellation']],
  ['Donaudampfschifffahrt', ['Donaudampfsc', 'hifffahrt']],
  ['窯の棚を予約してから支払う', ['窯の棚を予約', 'してから支払', 'う']],
  ['two\n lines\u0000', ['two lines']],
  ['  ', []],
])('wraps %j', (text, lines) => {
  expect(wrapLabel(text, 12)).toEqual(lines);
});

test('cuts a label that would fill the drawing', () => {
  expect(wrapLabel('word '.repeat(10_000), 4, 3)).toEqual(['word', 'word', 'word…']);
});

test('loses no letter and overruns no line', () => {
  const text = fc.string({ unit: fc.constantFrom(...'ab -_/é窯😀'), maxLength: 60 });
  fc.assert(
    fc.property(text, (label) => {
      const lines = wrapLabel(label, 8, Infinity);
      expect(lines.join('').replaceAll(' ', '')).toBe(label.replaceAll(' ', ''));
      expect(lines.filter((line) => line.length > 8)).toEqual([]);
    }),
    { seed: 1 },
  );
});
