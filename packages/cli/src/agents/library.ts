import type { Spec } from '@starspec/compiler/core/spec.js';
import { agentBundles } from '@starspec/compiler/passes/agent/agent-pass.js';
import { instructionBundles } from '@starspec/compiler/passes/instructions/instructions-pass.js';
import { Library } from '@starspec/mcp/library.js';

/** The bundles that `compile` would write. With `previous`, its search index is kept and updated. */
export function libraryOf(spec: Spec, previous?: Library): Library {
  return new Library(new Map([...agentBundles(spec), ...instructionBundles(spec)]), previous);
}
