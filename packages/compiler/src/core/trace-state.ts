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
}

/** How far the code and the tests meet one requirement, or one scenario that a marker names. */
export interface RequirementTrace {
  ref: string;
  priority: string;
  state: TraceState;
  stale: boolean;
  code: CodeLocation[];
  tests: TestLocation[];
  criteria: CriterionTrace[];
}

/** Traces, keyed by the requirement's ref. */
export type Traces = ReadonlyMap<string, RequirementTrace>;
