import { splitRef } from './document.js';

export type TraceState = 'untraced' | 'implemented' | 'tested' | 'passing' | 'failing';

export interface CodeLocation {
  file: string;
  line: number;
}

export interface TestLocation extends CodeLocation {
  result: 'passed' | 'failed' | 'skipped' | 'missing';
}

/** How far the code and tests that are marked with one criterion meet it. */
export interface CriterionTrace {
  ref: string;
  state: TraceState;
  /** Set for a numbered criterion whose number stood for other words when it was accepted. */
  stale?: true;
}

/** How far the code and the tests meet one requirement, or one scenario that a marker names. */
export interface RequirementTrace {
  ref: string;
  priority: string;
  state: TraceState;
  stale: boolean;
  /** Set when its tasks are all ticked off. */
  ticked?: true;
  code: CodeLocation[];
  tests: TestLocation[];
  criteria: CriterionTrace[];
}

/** Traces, keyed by the requirement's ref. */
export type Traces = ReadonlyMap<string, RequirementTrace>;

/** The code and tests that are marked with an item that has no state, such as a rule. */
export interface MarkedItem {
  ref: string;
  code: CodeLocation[];
  tests: CodeLocation[];
}

/** Gives a criterion's state after the part of its ref that its requirement's does not say. */
export function formatCriterionState(
  { ref, state, stale }: CriterionTrace,
  requirement: string,
): string {
  const name = ref.replace(`${requirement}/`, '').replace(`${splitRef(requirement)[0]}#`, '');
  return `${name} ${state}${stale ? ' stale' : ''}`;
}
