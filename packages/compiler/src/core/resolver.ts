import type { Problem } from './diagnostic.js';
import type { Document } from './document.js';
import type { Target } from './edge.js';
import type { Reference } from './reference.js';
import type { Spec } from './spec.js';

/**
 * The result of a lookup. It has a target, a problem, both (a doubtful match), or neither (there is
 * nothing to link or report).
 */
export interface Resolution {
  target?: Target | undefined;
  /** An `unresolved-ref` takes its severity from the reference's `missing`. */
  problem?: Omit<Problem, 'at'>;
}

/** Looks one reference up. `spec` has all of its documents and items, but no edges yet. */
export type Resolver = (reference: Reference, document: Document, spec: Spec) => Resolution;
