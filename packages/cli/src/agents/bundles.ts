import { uniform, type Row } from '@starspec/compiler/core/bundle-builder.js';
import type { Finding } from '@starspec/compiler/core/diagnostic.js';
import type { JsonObject } from '@starspec/compiler/core/json.js';
import type { Spec } from '@starspec/compiler/core/spec.js';
import { viewFor } from '@starspec/compiler/graph/view.js';
import { agentBundles } from '@starspec/compiler/passes/agent/agent-pass.js';
import { instructionBundles } from '@starspec/compiler/passes/instructions/instructions-pass.js';
import { rowsOf } from '@starspec/mcp/rows.js';

/**
 * A fault in text that is not for agents fails `check` all the same, and an agent may have made
 * it. So its code is reported, with none of its words or its place.
 */
function withheld(spec: Spec, view: Spec): JsonObject[] {
  const keyOf = ({ file, line, column, code }: Finding): string =>
    `${file}:${line}:${column} ${code}`;
  const shown = new Set(view.findings.map(keyOf));
  const message = 'This is in text outside the agent scope. "starspec check" shows it.';
  return spec.findings
    .filter((finding) => !shown.has(keyOf(finding)))
    .map(({ severity, code }) => ({ severity, code, message }));
}

/** The bundles that `compile` would write, by ref, with a status that counts as `check` does. */
export function bundlesOf(spec: Spec): Map<string, JsonObject> {
  const view = viewFor(spec, 'agent');
  const crashes: JsonObject[] = [];
  const own = agentBundles(spec, ({ severity, code, file, message }) => {
    crashes.push({ severity, code, file, message });
  });
  const bundles = new Map([...own, ...instructionBundles(view)]);
  const status = own.get('aggregate/status');
  const rows = [...rowsOf(status?.items), ...crashes, ...withheld(spec, view)];
  return bundles.set('aggregate/status', { ...status, items: uniform(rows as Row[]) });
}
