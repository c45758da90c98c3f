import type { Position } from '@starspec/compiler/core';

/** One reference after an `@spec`, or one citation of a convention's id. */
export interface WrittenMarker {
  text: string;
  at: Position;
  /** The line of the `@spec` itself, which differs from `at` when a list spans several lines. */
  line: number;
  /** Whether the marker is inside a string, and so may be part of a test's name. */
  quoted: boolean;
  /** For a reference in a convention's own form, such as `FR-001`: what is written at `at`. */
  cited?: string;
  /** Set for a citation that earns no credit: the refs that a failure of its test may concern. */
  candidates?: string[] | undefined;
}
