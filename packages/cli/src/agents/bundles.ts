import type { JsonObject } from '@starspec/compiler/core/json.js';
import type { Spec } from '@starspec/compiler/core/spec.js';
import { agentBundles } from '@starspec/compiler/passes/agent/agent-pass.js';
import { instructionBundles } from '@starspec/compiler/passes/instructions/instructions-pass.js';

/** The bundles that `compile` would write, by ref. */
export function bundlesOf(spec: Spec): Map<string, JsonObject> {
  return new Map([...agentBundles(spec), ...instructionBundles(spec)]);
}
