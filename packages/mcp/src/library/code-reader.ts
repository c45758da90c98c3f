import type { JsonObject } from '@starspec/compiler/base';
import type { CodePlace } from '@starspec/compiler/core';

/** Answers the questions that need the project's code and its history, which no bundle holds. */
export interface CodeReader {
  /** Returns undefined unless `text` names a source file or a folder of them. */
  findPlace(text: string): Promise<CodePlace | undefined>;
  /** Returns the answer of `get_affected`, with nothing in it that is outside the agent scope. */
  findAffected(revision: string | undefined): Promise<JsonObject>;
}
