import type { BookingRequest } from '../src/booking.js';
import type { Firing } from '../src/firing.js';

export const NOW = new Date('2026-03-02T18:00:00Z');

export function glazeFiring({ halfShelves = 12, inHours = 72 } = {}): Firing {
  const startsAt = new Date(NOW.getTime() + inHours * 3_600_000);
  return {
    id: 'thursday',
    kind: 'glaze',
    cone: '6',
    halfShelves,
    startsAt,
    state: 'open',
    bookings: [],
  };
}

export function askFor(halfShelves: number, cone = '6'): BookingRequest {
  return { member: 'member-1', halfShelves, cone };
}
