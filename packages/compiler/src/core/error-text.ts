import { UsageError } from './usage-error.js';

/**
 * Formats an error for a terminal: a `UsageError` with its hint, and any other error with its
 * stack.
 */
export function formatErrorText(error: unknown): string {
  if (error instanceof UsageError) {
    return `error: ${error.message}\n${error.hint ? `  ${error.hint}\n` : ''}`;
  }
  return `${error instanceof Error ? error.stack : String(error)}\n`;
}
