import { describe, expect, it } from 'vitest';
import { bookShelf } from '../src/booking.js';
import { cancelBooking } from '../src/cancellation.js';
import { freeSpace } from '../src/firing.js';
import { askFor, glazeFiring, NOW } from './studio.js';

function fullFiring(inHours: number) {
  const firing = glazeFiring({ halfShelves: 2, inHours });
  return { firing, booking: bookShelf(firing, askFor(2), NOW) };
}

describe('cancelBooking', () => {
  // @spec feature/cancel-booking#space-release
  it('frees the half shelves', () => {
    const { firing, booking } = fullFiring(72);
    cancelBooking(booking, firing, NOW);
    expect(freeSpace(firing)).toBe(2);
  });

  // @spec feature/cancel-booking#free-cancellation
  it('is free 48 hours before the firing', () => {
    const { firing, booking } = fullFiring(48);
    expect(cancelBooking(booking, firing, NOW)).toBe(0);
  });

  // @spec feature/cancel-booking#late-fee
  it('costs half the price after that', () => {
    const { firing, booking } = fullFiring(30);
    expect(cancelBooking(booking, firing, NOW)).toBe(700);
  });

  // @spec feature/cancel-booking#loaded-lock
  it('is refused once the work is in the kiln', () => {
    const { firing, booking } = fullFiring(30);
    booking.state = 'loaded';
    expect(() => cancelBooking(booking, firing, NOW)).toThrow('ALREADY_LOADED');
  });
});
