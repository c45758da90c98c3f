export type Severity = 'error' | 'warning';

/** Diagnostic code → its usual severity, and what it means. */
export type Codes = Record<string, readonly [Severity, string]>;
