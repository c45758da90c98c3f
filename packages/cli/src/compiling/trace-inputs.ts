import type { Config } from '@starspec/compiler/core';
import { LOCK_FILE } from '@starspec/trace';

/**
 * Returns the files to watch besides the spec, so that a test run updates the requirements' states.
 */
export function getTraceInputs({ trace }: Config): string[] {
  return [LOCK_FILE, ...(trace.reports ?? [])];
}
