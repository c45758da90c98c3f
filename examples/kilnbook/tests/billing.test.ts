import { expect, it } from 'vitest';
import { chargeBooking, priceOf, type Charges } from '../src/billing.js';
import { bookShelf } from '../src/booking.js';
import { askFor, glazeFiring, NOW } from './studio.js';

// @spec domain/billing#single-charge
it('charges a booking once when its event arrives twice', () => {
  const firing = glazeFiring();
  const booking = bookShelf(firing, askFor(2), NOW);
  const charges: Charges = new Map();
  chargeBooking(charges, booking, priceOf(booking, firing));
  chargeBooking(charges, booking, priceOf(booking, firing));
  expect([...charges.values()]).toEqual([1400]);
});
