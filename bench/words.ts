export const NOUNS = (
  'account address agenda alarm album answer archive asset badge balance banner basket batch ' +
  'bid bookmark branch budget bundle calendar campaign carton catalogue channel claim comment ' +
  'contact contract coupon course credit dashboard deadline delivery deposit device discount ' +
  'draft estimate expense folder forecast gallery grant invoice journal label lease ledger ' +
  'lesson licence locker meeting memo message meter note offer order pallet parcel payment ' +
  'permit photo playlist policy profile quota quote rating receipt record refund reminder ' +
  'rental report review roster route sample schedule seat sensor shift shipment survey ' +
  'task tender ticket timesheet transfer trip vehicle voucher wallet warranty'
).split(' ');

export const VERBS = [
  ['approve', 'approved'],
  ['archive', 'archived'],
  ['assign', 'assigned'],
  ['cancel', 'cancelled'],
  ['confirm', 'confirmed'],
  ['create', 'created'],
  ['export', 'exported'],
  ['publish', 'published'],
  ['reject', 'rejected'],
  ['renew', 'renewed'],
  ['restore', 'restored'],
  ['submit', 'submitted'],
] as const;

/** Spells a number as a word, because digits in an id would cause a naming warning. */
export function numberToWord(number: number): string {
  const digits = [number % 10, Math.floor(number / 10) % 10, Math.floor(number / 100) % 10];
  const syllables = ['ba', 'ko', 'du', 'fi', 'ga', 'lo', 'mu', 'ni', 'pa', 'ro'];
  const word = digits.map((digit) => syllables[digit]).join('');
  return number < 1000 ? word : word + numberToWord(Math.floor(number / 1000));
}

export function capitalise(text: string): string {
  return text.replace(/^./, (letter) => letter.toUpperCase());
}
