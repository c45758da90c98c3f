import { priceOf } from './billing.js';
import { hoursUntil, Refusal, type Booking, type Firing } from './firing.js';

const FREE_CANCELLATION_HOURS = 48;

/** @spec feature/cancel-booking#free-cancellation, feature/cancel-booking#late-fee */
function feeFor(booking: Booking, firing: Firing, now: Date): number {
  if (hoursUntil(firing, now) >= FREE_CANCELLATION_HOURS) return 0;
  return Math.floor(priceOf(booking, firing) / 2);
}

/** Gives the fee in cents. */
export function cancelBooking(booking: Booking, firing: Firing, now: Date): number {
  // @spec feature/cancel-booking#loaded-lock
  if (booking.state === 'loaded') throw new Refusal('ALREADY_LOADED');
  const fee = booking.state === 'confirmed' ? feeFor(booking, firing, now) : 0;
  // @spec feature/cancel-booking#space-release
  booking.state = 'cancelled';
  return fee;
}
