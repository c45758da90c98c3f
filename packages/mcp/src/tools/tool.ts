import type { z } from 'zod';
import type { JsonObject } from '@starspec/compiler/base';
import type { Library } from '../library/library.js';

/**
 * How up to date the library must be. By default that depends on the watcher. `saved` waits for
 * every file that was saved before the call. `traced` also rescans the project's code, and `recent`
 * rescans it only if that is due.
 */
export type Freshness = 'recent' | 'saved' | 'traced';

/** Returns the library to answer from, and may wait for a compile first. */
export type LibraryGetter = (freshness?: Freshness) => Library | Promise<Library>;

export interface Tool<A = unknown> {
  name: string;
  /** Keep this short, since every agent reads it in every conversation. */
  description: string;
  input: z.ZodType<A>;
  /** A function gets the arguments before they are checked. */
  freshness?: Freshness | ((input: unknown) => Freshness | undefined);
  /** Throws a `ToolError` when it has no answer. */
  run(input: A, library: Library): JsonObject | Promise<JsonObject>;
}

export function getFreshness({ freshness }: Tool, input: unknown): Freshness | undefined {
  return typeof freshness === 'function' ? freshness(input) : freshness;
}

export function defineTool<A>(tool: Tool<A>): Tool<A> {
  return tool;
}
