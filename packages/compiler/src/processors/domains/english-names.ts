// Heuristics for English names, based on word lists. Each suggests a better name only when it is
// sure.
import type { TagProcessor } from '../../core/tag-processor.js';

const splitWords = (text: string): string[] => text.trim().split(/\s+/);

/** Verbs that are seldom nouns at the start of a name. */
const PLAIN_VERBS = splitWords(`
  accept activate add apply approve archive assign attach authenticate authorise authorize calculate
  cancel clear close confirm connect convert create deactivate decline delete deliver deny disable
  disconnect edit enable expire fetch generate invite notify publish receive register reject remove
  rename renew reserve resolve restore revoke save send submit subscribe suspend unlock unpublish
  unsubscribe update validate verify`);

/**
 * Verbs that are just as often nouns: `order-total` is not an imperative, but `order-placed` is in
 * the past tense.
 */
const NOUN_VERBS = splitWords(`
  book borrow change charge check complete download export fail finish import issue join load lock
  move open order pay place post process refund release request return schedule share ship start
  stop sync upload`);

const IRREGULAR: Record<string, string> = {
  cancel: 'cancelled',
  pay: 'paid',
  send: 'sent',
  ship: 'shipped',
  stop: 'stopped',
  submit: 'submitted',
};

/** Past forms that do not end in "ed", and other words that close the name of an event. */
const ENDINGS = new Set(
  splitWords(`
  sent paid made built sold bought set reset put read done lost won held kept left met run begun cut
  found given taken written chosen shown seen known broken frozen hidden withdrawn overdue due ready
  complete failure success error timeout start end request progress available hit split shut`),
);

const PLURALS = new Set(
  splitWords(`
  accounts adapters articles bookings bookmarks books clients comments controllers customers
  documents events files gateways handlers invoices items jobs loans members messages notifications
  orders payments posts products projects queues repositories reports services sessions stores
  subscriptions tags tasks tools users workers`),
);

function toPastTense(verb: string): string {
  return IRREGULAR[verb] ?? `${verb.replace(/([^aeiou])y$/, '$1i').replace(/e$/, '')}ed`;
}

const VERB_OF_PAST = new Map(
  [...PLAIN_VERBS, ...NOUN_VERBS].map((verb) => [toPastTense(verb), verb]),
);
VERB_OF_PAST.set('canceled', 'cancel');

/** Verbs whose object is a state, as in `mark-completed` and `list-archived`. */
const TAKES_STATE = new Set([
  ...PLAIN_VERBS,
  ...splitWords('mark set get list show hide find flag count purge'),
]);

export function suggestActionName(name: string): string | undefined {
  const parts = name.split('-');
  const verb = VERB_OF_PAST.get(parts.pop() ?? '');
  const sure =
    verb && parts.length > 0 && !TAKES_STATE.has(parts[0] ?? '') && !parts.includes('as');
  return sure ? [verb, ...parts].join('-') : undefined;
}

export function suggestEventName(name: string): string | undefined {
  const [verb = '', ...rest] = name.split('-');
  const past = rest.some((word) => (/ed$/.test(word) && !/eed$/.test(word)) || ENDINGS.has(word));
  // `lock-account` is an imperative and `lock-state` is not: such a verb needs a well-known object.
  const acts = NOUN_VERBS.includes(verb) && rest.length === 1 && PLURALS.has(`${rest[0]}s`);
  const sure = (PLAIN_VERBS.includes(verb) || acts) && rest.length > 0 && !past;
  return sure ? [...rest, toPastTense(verb)].join('-') : undefined;
}

export function suggestSingularName(name: string): string | undefined {
  const last = name.slice(name.lastIndexOf('-') + 1);
  return PLURALS.has(last) ? name.replace(/ies$/, 'ys').slice(0, -1) : undefined;
}

/** Turns one of these guesses into a tag's `suggestId`. */
export function createIdCheck(
  suggest: (name: string) => string | undefined,
  code: string,
  reason: string,
): TagProcessor['suggestId'] {
  return (name) => {
    const id = suggest(name);
    return id ? { id, code, reason } : undefined;
  };
}
