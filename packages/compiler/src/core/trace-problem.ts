import type { Finding } from './diagnostic.js';

/** What the states of all requirements rest on, besides the markers. */
export type TraceInput = 'report' | 'lock';

/** A problem that tracing found. It is no diagnostic of `check` or `compile`. */
export interface TraceProblem extends Pick<
  Finding,
  'severity' | 'code' | 'message' | 'hint' | 'scope' | 'hintScope'
> {
  /** A view leaves this out where its audience may not see the place. */
  at?: Pick<Finding, 'file' | 'line' | 'column'>;
  /** Set when that input is missing, unreadable or outdated, so that any state may be wrong. */
  input?: TraceInput;
}

/** Lists the words of a message that have the form `type/id` or `type/id#item`. */
export function listRefsInText(text: string): string[] {
  return text
    .split(/[\s"'`,;()[\]]+/)
    .filter((word) => word.includes('/'))
    .map((word) => word.replace(/^@spec:/, '').replace(/[.:?!]{1,9}$/, ''));
}
