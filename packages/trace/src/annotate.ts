import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Config } from '@starspec/compiler/core/config.js';
import type { Spec } from '@starspec/compiler/core/spec.js';
import { LOCK_FILE } from './lock/lock-file.js';

/** How many source files a compile reads on the chance that they hold markers. */
export const UNASKED_FILES = 2000;

/** Whether the project has shown that it wants tracing. */
function asksForTracing({ root, trace }: Config): boolean {
  const configured = Object.values<unknown>(trace).some((value) => value !== undefined);
  return configured || existsSync(join(root, LOCK_FILE));
}

/**
 * Sets `spec.traces`, for the pages and bundles of a traced project. Faults in markers, reports
 * and the lock are left for `starspec trace` to report.
 */
export async function annotate(spec: Spec): Promise<void> {
  spec.traces = undefined;
  if (spec.items('requirement').length === 0) return;
  const asked = asksForTracing(spec.config);
  const { sourceFiles } = await import('./scan/source-files.js');
  const files = sourceFiles(spec.config, asked ? Infinity : UNASKED_FILES);
  if (!asked && !files?.length) return;
  const { traceSpec } = await import('./trace.js');
  const { traces, links } = await traceSpec(spec, { files });
  if (asked || links.length > 0) spec.traces = traces;
}
