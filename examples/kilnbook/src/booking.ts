import { freeSpace, hoursUntil, Refusal, type Booking, type Firing } from './firing.js';

const CUTOFF_HOURS = 24;

export interface BookingRequest {
  member: string;
  halfShelves: number;
  cone: string;
}

function admit(firing: Firing, { cone }: BookingRequest, now: Date): void {
  // @spec feature/book-shelf#booking-cutoff
  if (firing.state !== 'open' || hoursUntil(firing, now) < CUTOFF_HOURS) {
    throw new Refusal('BOOKING_CLOSED');
  }
  // @spec feature/book-shelf#cone-match
  if (cone !== firing.cone) throw new Refusal('CONE_MISMATCH');
}

function add(firing: Firing, request: BookingRequest, state: Booking['state']): Booking {
  const id = `${firing.id}-${firing.bookings.length + 1}`;
  const booking = { id, member: request.member, halfShelves: request.halfShelves, state };
  firing.bookings.push(booking);
  return booking;
}

/** @spec feature/book-shelf#shelf-reservation */
export function bookShelf(firing: Firing, request: BookingRequest, now: Date): Booking {
  admit(firing, request, now);
  // @spec feature/book-shelf#capacity-limit
  if (request.halfShelves > freeSpace(firing)) throw new Refusal('FIRING_FULL');
  return add(firing, request, 'confirmed');
}

/**
 * Gives the member's place in the queue, from 1.
 * @spec feature/book-shelf#waiting-list
 */
export function joinWaitingList(firing: Firing, request: BookingRequest, now: Date): number {
  admit(firing, request, now);
  add(firing, request, 'waiting');
  return firing.bookings.filter(({ state }) => state === 'waiting').length;
}
