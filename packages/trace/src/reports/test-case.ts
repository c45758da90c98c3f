/** One result in a report. */
export interface TestCase {
  name: string;
  classname: string;
  /** The names of the enclosing suites, outermost first. */
  suites: readonly string[];
  /** Tells apart the suites of a report, whose names may repeat. */
  suiteId: number;
  /** The case's `file` attribute, or its suite's. */
  file?: string | undefined;
  /** The line of the test in its source, for the runners that give it. */
  sourceLine?: number | undefined;
  /** A failure that was expected counts as skipped. */
  result: 'passed' | 'failed' | 'skipped';
  /** The text of a failure, whose stack trace may name the test's file. */
  details?: string | undefined;
  report: string;
  /** The case's line in the report. */
  line: number;
}

/** A failure that a report lays on no test, such as a hook around the whole run. */
export interface RunFailure {
  report: string;
  line: number;
  /** What the report says, as the end of a sentence. */
  description: string;
}

export interface ReportContents {
  cases: TestCase[];
  runFailures: RunFailure[];
}
