import { Refusal, type Booking, type Firing } from './firing.js';

const SAFE_CELSIUS = 100;

/** @spec feature/run-firing#loading-list */
export function loadingList({ bookings }: Firing): Booking[] {
  return bookings.filter(({ state }) => state === 'confirmed');
}

/** @spec feature/run-firing#cool-unloading */
export function unloadKiln(firing: Firing, celsius: number): void {
  if (celsius > SAFE_CELSIUS) throw new Refusal(`Let the kiln cool to ${SAFE_CELSIUS} °C.`);
  firing.state = 'unloaded';
}
