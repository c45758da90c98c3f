import { expect, it } from 'vitest';
import { unloadKiln } from '../src/kiln.js';
import { glazeFiring } from './studio.js';

// @spec feature/run-firing#cool-unloading
it('unloads a kiln only at 100 °C or less', () => {
  const firing = glazeFiring();
  firing.state = 'loaded';
  expect(() => unloadKiln(firing, 180)).toThrow('100 °C');
  expect(firing.state).toBe('loaded');
  unloadKiln(firing, 100);
  expect(firing.state).toBe('unloaded');
});
