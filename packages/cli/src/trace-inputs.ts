import type { Config } from '@starspec/compiler/core/config.js';
import { LOCK_FILE } from '@starspec/trace/lock/lock-file.js';

/** What a watch follows besides the spec, so that a test run changes the requirements' states. */
export function traceInputs({ trace }: Config): string[] {
  return [LOCK_FILE, ...(trace.reports ?? [])];
}
