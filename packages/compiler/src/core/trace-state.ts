export type TraceState = 'untraced' | 'implemented' | 'tested' | 'passing' | 'failing';

export interface CodeLocation {
  file: string;
  line: number;
}

export interface TestLocation extends CodeLocation {
  result: 'passed' | 'failed' | 'skipped' | 'missing';
}

/** How far the code and the tests meet one requirement. */
export interface RequirementTrace {
  ref: string;
  priority: string;
  state: TraceState;
  stale: boolean;
  code: CodeLocation[];
  tests: TestLocation[];
}

/** Traces, keyed by the requirement's ref. */
export type Traces = ReadonlyMap<string, RequirementTrace>;
