import { describe, expect, it } from 'vitest';
import { bookShelf, joinWaitingList } from '../src/booking.js';
import { freeSpace } from '../src/firing.js';
import { askFor, glazeFiring, NOW } from './studio.js';

describe('bookShelf', () => {
  // @spec feature/book-shelf#shelf-reservation
  it('confirms the booking and takes the space', () => {
    const firing = glazeFiring();
    expect(bookShelf(firing, askFor(2), NOW).state).toBe('confirmed');
    expect(freeSpace(firing)).toBe(10);
  });

  // @spec feature/book-shelf#capacity-limit/capacity-limit
  it('refuses more than is left, and holds nothing', () => {
    const firing = glazeFiring({ halfShelves: 1 });
    expect(() => bookShelf(firing, askFor(2), NOW)).toThrow('FIRING_FULL');
    expect(freeSpace(firing)).toBe(1);
  });

  // @spec feature/book-shelf#capacity-limit/capacity-limit-exact-fit
  it('takes the last half shelves', () => {
    const firing = glazeFiring({ halfShelves: 2 });
    bookShelf(firing, askFor(2), NOW);
    expect(freeSpace(firing)).toBe(0);
  });

  // @spec feature/book-shelf#cone-match
  it.each(['04', '06', '10'])('refuses cone %s clay in a cone 6 firing', (cone) => {
    expect(() => bookShelf(glazeFiring(), askFor(1, cone), NOW)).toThrow('CONE_MISMATCH');
  });

  it('closes a day before the firing @spec feature/book-shelf#booking-cutoff', () => {
    expect(bookShelf(glazeFiring({ inHours: 24 }), askFor(1), NOW).state).toBe('confirmed');
    expect(() => bookShelf(glazeFiring({ inHours: 23 }), askFor(1), NOW)).toThrow('BOOKING_CLOSED');
  });
});

// @spec feature/book-shelf#waiting-list
describe('joinWaitingList', () => {
  it('queues members in the order in which they came', () => {
    const firing = glazeFiring({ halfShelves: 0 });
    expect(joinWaitingList(firing, askFor(1), NOW)).toBe(1);
    expect(joinWaitingList(firing, askFor(1), NOW)).toBe(2);
  });

  it('holds no space', () => {
    const firing = glazeFiring({ halfShelves: 1 });
    joinWaitingList(firing, askFor(2), NOW);
    expect(freeSpace(firing)).toBe(1);
  });
});
