// What the thread that answers calls and the thread that compiles send each other.
import { UsageError } from '@starspec/compiler/base';
import type { Config } from '@starspec/compiler/core';
import type { ProjectFlags } from '../flags/types.js';
import type { BundleChanges } from './bundle-changes.js';

export type StreamName = 'stdout' | 'stderr';

export interface WatchTask {
  /** `serve` compiles in memory. `dev` also writes the outputs and prints a report. */
  command: 'serve' | 'dev';
  flags: ProjectFlags;
  /** Whether an MCP server needs the bundles. */
  serves: boolean;
}

export interface WatchWorkerData extends WatchTask {
  isTerminal: Record<StreamName, boolean>;
}

export type CodeQuestion =
  { method: 'findPlace'; text: string } | { method: 'findAffected'; revision: string | undefined };

export type WorkerRequest =
  /** Waits for the saved files, scans the code again, or both. The answer is `answered`. */
  | { type: 'refresh'; id: number; files: boolean; code: boolean }
  /** Calls a method of the worker's `CodeReader`. The answer is `answered`. */
  | { type: 'ask'; id: number; question: CodeQuestion }
  /** Lets the worker go on after `compiled`. */
  | { type: 'resume' }
  | { type: 'close' };

export type WorkerEvent =
  | { type: 'output'; stream: StreamName; chunk: Uint8Array }
  | { type: 'started' }
  | { type: 'scanned'; milliseconds: number }
  | { type: 'bundles'; changes: BundleChanges }
  | { type: 'compiled'; config: Config; changes: BundleChanges | undefined }
  | { type: 'failed'; error: PlainError }
  /** The first compile is over. With an error, nothing is watched. */
  | { type: 'opened'; error?: PlainError }
  | { type: 'answered'; id: number; value?: unknown; error?: PlainError };

/** An error that is copied between threads loses its class and its hint, so both are spelt out. */
export type PlainError =
  | { isUsage: true; message: string; hint: string | undefined }
  | { isUsage: false; message: string; stack: string | undefined };

export function toPlainError(error: unknown): PlainError {
  if (error instanceof UsageError)
    return { isUsage: true, message: error.message, hint: error.hint };
  return error instanceof Error
    ? { isUsage: false, message: error.message, stack: error.stack }
    : { isUsage: false, message: String(error), stack: String(error) };
}

export function fromPlainError(error: PlainError): Error {
  if (error.isUsage) return new UsageError(error.message, error.hint);
  return Object.assign(new Error(error.message), { stack: error.stack });
}

/** Functions cannot be sent. They are all in settings that only the compiler reads. */
export function toPlainConfig({ placeOfEntry, locateInclude, ...config }: Config): Config {
  return { ...config, plugins: [], sidebar: {}, variables: {} };
}
