// The states and transitions of a model, in the shapes that people write them.
import type { Report } from '../../core/diagnostic.js';
import { isObject, listOf, textOfScalar, type Json } from '../../core/json.js';
import { didYouMean } from '../../core/suggest.js';
import type { Data, DataPath } from '../yaml.js';
import { childOf, entriesOf } from './data.js';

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

function textAt(value: Json, ...keys: string[]): string | undefined {
  return keys.map((key) => textOfScalar(childOf(value, key))).find(Boolean);
}

function usesIn(value: Json | undefined, path: DataPath): StateUse[] {
  return listOf(value).flatMap((entry, index) => {
    const state = textOfScalar(entry);
    return state ? [{ state, path: Array.isArray(value) ? [...path, index] : path }] : [];
  });
}

function usesAt(value: Json, path: DataPath, ...keys: string[]): StateUse[] {
  return keys.flatMap((key) => usesIn(childOf(value, key), [...path, key]));
}

/** `from` is given for the transitions that a state lists itself. */
function transitionsIn(
  list: Json | undefined,
  base: DataPath,
  from?: StateUse[],
): Lifecycle['transitions'] {
  return entriesOf(list).flatMap(([key, entry]) => {
    // By convention, `_invalid` lists the moves that are forbidden.
    if (String(key).startsWith('_')) return [];
    const path = [...base, key];
    const named = typeof key === 'string' ? key : undefined;
    return {
      label: named ?? textAt(entry, 'name', 'id', 'event', 'on', 'action', 'trigger'),
      from: from ?? usesAt(entry, path, 'from'),
      to: isObject(entry) ? usesAt(entry, path, 'to', 'target') : from ? usesIn(entry, path) : [],
    };
  });
}

export function lifecycleOf(content: Json): Lifecycle {
  const initial = usesAt(content, [], 'initial_state', 'initialState', 'initial');
  const transitions = transitionsIn(childOf(content, 'transitions'), ['transitions']);
  const terminals = usesAt(content, [], 'terminal_states', 'terminalStates', 'final_states');
  const states = entriesOf(childOf(content, 'states')).flatMap(([key, entry]) => {
    const name =
      typeof key === 'string' ? key : (textOfScalar(entry) ?? textAt(entry, 'name', 'id'));
    if (name === undefined) return [];
    const self = { state: name, path: ['states', key] };
    if (childOf(entry, 'initial') === true) initial.push(self);
    for (const own of ['allowed_transitions', 'transitions', 'on', 'next']) {
      for (const each of transitionsIn(childOf(entry, own), [...self.path, own], [self]))
        transitions.push(each);
    }
    const flagged = ['terminal', 'final'].some((flag) => childOf(entry, flag) === true);
    return { name, terminal: flagged || terminals.some(({ state }) => state === name) };
  });
  return { states, initial, transitions };
}

export function checkStates(data: Data, report: Report): void {
  const { states, initial, transitions } = lifecycleOf(data.value);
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
      ...didYouMean(state, names, 'Add it under "states".'),
    });
  }
}
