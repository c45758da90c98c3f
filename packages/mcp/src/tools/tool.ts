import type { z } from 'zod';
import type { JsonObject } from '@starspec/compiler/core/json.js';
import type { Library } from '../library.js';

/**
 * `saved` waits for every file that was saved before the call, where otherwise the watcher's pace
 * decides. `traced` has the project's code read again too, and `recent` only if that is due.
 */
export type Freshness = 'recent' | 'saved' | 'traced';

/** Gives the library to answer from, and may wait for a compile. */
export type CurrentLibrary = (freshness?: Freshness) => Library | Promise<Library>;

export interface Tool<A = unknown> {
  name: string;
  /** Every agent reads this in every conversation, so it is short. */
  description: string;
  input: z.ZodType<A>;
  freshness?: Freshness;
  /** Throws a `Refusal` when it has no answer. */
  run(input: A, library: Library): JsonObject | Promise<JsonObject>;
}

export function defineTool<A>(tool: Tool<A>): Tool<A> {
  return tool;
}

/** A call that cannot be answered, in words that let the caller mend it. */
export class Refusal extends Error {
  constructor(
    readonly reason: 'not-found' | 'bad-arguments' | 'unknown-tool',
    message: string,
  ) {
    super(message);
  }
}
