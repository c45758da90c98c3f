// Reads the states and transitions of a model, in the various shapes that people write them in.
import type { Report } from '../../../core/diagnostic.js';
import { isObject, scalarToText, toArray, type Json } from '../../../core/json.js';
import { suggestCorrection } from '../../../core/suggest.js';
import type { DataPath, ParsedData } from '../../../readers/syntax/yaml.js';
import { getJsonChild, getJsonEntries } from './data.js';

export interface StateUse {
  state: string;
  path: DataPath;
}

export interface Lifecycle {
  states: { name: string; terminal: boolean }[];
  initial: StateUse[];
  transitions: { label: string | undefined; from: StateUse[]; to: StateUse[] }[];
}

export function isAnyState(name: string): boolean {
  return /^(?:any|all|\*)$/i.test(name);
}

function findText(value: Json, ...keys: string[]): string | undefined {
  return keys.map((key) => scalarToText(getJsonChild(value, key))).find(Boolean);
}

function toStateUses(value: Json | undefined, path: DataPath): StateUse[] {
  return toArray(value).flatMap((entry, index) => {
    const state = scalarToText(entry);
    return state ? [{ state, path: Array.isArray(value) ? [...path, index] : path }] : [];
  });
}

function findStateUses(value: Json, path: DataPath, ...keys: string[]): StateUse[] {
  return keys.flatMap((key) => toStateUses(getJsonChild(value, key), [...path, key]));
}

/** `from` is given when the transitions are listed under their source state. */
function readTransitions(
  list: Json | undefined,
  base: DataPath,
  from?: StateUse[],
): Lifecycle['transitions'] {
  return getJsonEntries(list).flatMap(([key, entry]) => {
    // By convention, `_invalid` lists the transitions that are forbidden.
    if (String(key).startsWith('_')) return [];
    const path = [...base, key];
    const named = typeof key === 'string' ? key : undefined;
    return {
      label: named ?? findText(entry, 'name', 'id', 'event', 'on', 'action', 'trigger'),
      from: from ?? findStateUses(entry, path, 'from'),
      to: isObject(entry)
        ? findStateUses(entry, path, 'to', 'target')
        : from
          ? toStateUses(entry, path)
          : [],
    };
  });
}

export function readLifecycle(content: Json): Lifecycle {
  const initial = findStateUses(content, [], 'initial_state', 'initialState', 'initial');
  const transitions = readTransitions(getJsonChild(content, 'transitions'), ['transitions']);
  const terminals = findStateUses(content, [], 'terminal_states', 'terminalStates', 'final_states');
  const states = getJsonEntries(getJsonChild(content, 'states')).flatMap(([key, entry]) => {
    const name =
      typeof key === 'string' ? key : (scalarToText(entry) ?? findText(entry, 'name', 'id'));
    if (name === undefined) return [];
    const self = { state: name, path: ['states', key] };
    if (getJsonChild(entry, 'initial') === true) initial.push(self);
    for (const own of ['allowed_transitions', 'transitions', 'on', 'next']) {
      for (const each of readTransitions(getJsonChild(entry, own), [...self.path, own], [self]))
        transitions.push(each);
    }
    const flagged = ['terminal', 'final'].some((flag) => getJsonChild(entry, flag) === true);
    return { name, terminal: flagged || terminals.some(({ state }) => state === name) };
  });
  return { states, initial, transitions };
}

export function checkStates(data: ParsedData, report: Report): void {
  const { states, initial, transitions } = readLifecycle(data.value);
  const names = new Set(states.map(({ name }) => name));
  if (names.size === 0) return;
  const reported = new Set<string>();
  for (const { state, path } of [
    ...initial,
    ...transitions.flatMap(({ from, to }) => [...from, ...to]),
  ]) {
    if (names.has(state) || isAnyState(state) || reported.has(state)) continue;
    reported.add(state);
    report({
      code: 'unknown-state',
      at: data.valueAt(path),
      message: `"${state}" is not among the states of this lifecycle.`,
      ...suggestCorrection(state, names, 'Add it under "states".'),
    });
  }
}
