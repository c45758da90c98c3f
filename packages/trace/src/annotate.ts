import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Config, Spec } from '@starspec/compiler/core';
import { LOCK_FILE } from './lock/lock-file.js';

/**
 * The most source files that a compile scans for markers when the project has not enabled tracing.
 */
export const MAX_AUTO_SCAN_FILES = 2000;

/** A project enables tracing by setting any `trace` option, or by having a lock file. */
function isTracingEnabled({ root, trace }: Config): boolean {
  const configured = Object.values<unknown>(trace).some((value) => value !== undefined);
  return configured || existsSync(join(root, LOCK_FILE));
}

/**
 * Sets `spec.traces` for the pages and bundles of a traced project. Problems in markers, reports
 * and the lock are left for `starspec trace` to report.
 */
export async function annotate(spec: Spec): Promise<void> {
  spec.traces = undefined;
  if (spec.items('requirement').length === 0) return;
  const enabled = isTracingEnabled(spec.config);
  const { listSourceFiles } = await import('./scan/source-files.js');
  const files = listSourceFiles(spec.config, enabled ? Infinity : MAX_AUTO_SCAN_FILES);
  if (!enabled && !files?.length) return;
  const { traceSpec } = await import('./trace.js');
  const { traces, links } = await traceSpec(spec, { files });
  if (enabled || links.length > 0) spec.traces = traces;
}
