import { UsageError } from './core/usage-error.js';

/** For a terminal: a wrong usage with its hint, and anything else with its stack. */
export function errorText(error: unknown): string {
  if (error instanceof UsageError) {
    return `error: ${error.message}\n${error.hint ? `  ${error.hint}\n` : ''}`;
  }
  return `${error instanceof Error ? error.stack : String(error)}\n`;
}
