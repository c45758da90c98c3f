import type { Booking, Firing } from './firing.js';

const CENTS_PER_HALF_SHELF = { bisque: 400, glaze: 700 };

/** Cents, by the id of the booking. */
export type Charges = Map<string, number>;

export function priceOf(booking: Booking, firing: Firing): number {
  return booking.halfShelves * CENTS_PER_HALF_SHELF[firing.kind];
}

/** @spec domain/billing#single-charge */
export function chargeBooking(charges: Charges, booking: Booking, cents: number): void {
  if (!charges.has(booking.id)) charges.set(booking.id, cents);
}
