import { expect, test, vi } from 'vitest';
import { retryWhileBusy } from './retry.js';

test.each([
  ['EBUSY', 2550],
  ['ENOSPC', 0],
])('a lasting %s is thrown after %i ms', (code, expected) => {
  const act = vi.fn(() => {
    throw Object.assign(new Error(code), { code });
  });
  let waited = 0;
  expect(() => retryWhileBusy(act, (delay) => (waited += delay))).toThrow(code);
  expect(waited).toBe(expected);
});
