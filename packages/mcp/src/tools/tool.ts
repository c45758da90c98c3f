import type { z } from 'zod';
import type { JsonObject } from '@starspec/compiler/core/json.js';
import type { Library } from '../library.js';

export interface Tool<A = unknown> {
  name: string;
  /** Every agent reads this in every conversation, so it is short. */
  description: string;
  input: z.ZodType<A>;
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
