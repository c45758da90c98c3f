export interface Booking {
  id: string;
  member: string;
  halfShelves: number;
  state: 'confirmed' | 'waiting' | 'cancelled' | 'loaded';
}

export interface Firing {
  id: string;
  kind: 'bisque' | 'glaze';
  cone: string;
  halfShelves: number;
  startsAt: Date;
  state: 'open' | 'closed' | 'loaded' | 'unloaded' | 'failed';
  bookings: Booking[];
}

/** A request that the studio's rules turn down. */
export class Refusal extends Error {}

export function hoursUntil(firing: Firing, now: Date): number {
  return (firing.startsAt.getTime() - now.getTime()) / 3_600_000;
}

export function freeSpace({ halfShelves, bookings }: Firing): number {
  return bookings
    .filter(({ state }) => state === 'confirmed' || state === 'loaded')
    .reduce((free, booking) => free - booking.halfShelves, halfShelves);
}
