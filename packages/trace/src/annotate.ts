import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Config, Spec } from '@starspec/compiler/core';
import { LOCK_FILE } from './lock/lock-file.js';

/**
 * The most source files that a compile scans for markers when the project has not enabled tracing.
 */
export const MAX_AUTO_SCAN_FILES = 2000;

export interface AnnotateOptions {
  /** The report files to read instead of those in the config. */
  reports?: readonly string[] | undefined;
  /** Whether to search a large project that has not enabled tracing. */
  always?: boolean;
}

/** A project enables tracing by setting any `trace` option, or by having a lock file. */
function isTracingEnabled({ root, trace }: Config): boolean {
  const configured = Object.values<unknown>(trace).some((value) => value !== undefined);
  return configured || existsSync(join(root, LOCK_FILE));
}

/**
 * Sets `spec.traces` for the pages and bundles of a traced project, and `spec.traceProblems` for
 * any project whose code was searched. The spec's own findings stay as they are.
 */
export async function annotate(
  spec: Spec,
  { reports, always }: AnnotateOptions = {},
): Promise<void> {
  spec.markedItems = [];
  spec.traces = undefined;
  spec.traceProblems = undefined;
  const { config } = spec;
  // A journal hides every requirement, so each marker would seem to be broken.
  if (config.mode === 'journal' || spec.documents.length === 0) return;
  const enabled = always === true || isTracingEnabled(config);
  const { listSourceFiles } = await import('./scan/source-files.js');
  const files = listSourceFiles(config, enabled ? Infinity : MAX_AUTO_SCAN_FILES);
  if (!files) return;
  if (!enabled && files.length === 0) {
    spec.traceProblems = [];
    return;
  }
  const [{ listMarkedItems, traceSpec }, { listTraceProblems }] = await Promise.all([
    import('./trace.js'),
    import('./trace-problems.js'),
  ]);
  const trace = await traceSpec(spec, { files, reports });
  spec.markedItems = listMarkedItems(trace.links);
  spec.traceProblems = listTraceProblems(spec, trace);
  // A convention's requirements may be ticked off or done with nothing behind them, which has to show.
  const hasConventions = spec.items('requirement').some(({ document }) => document.convention);
  if (enabled || hasConventions || trace.links.length > 0) spec.traces = trace.traces;
}
