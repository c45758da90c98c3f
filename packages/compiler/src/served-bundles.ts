import type { BundleSet } from './core/bundle-index.js';
import type { Finding } from './core/diagnostic.js';
import type { JsonObject } from './core/json.js';
import type { Spec } from './core/spec.js';
import { getAudienceView } from './graph/view.js';
import { buildAgentBundles } from './passes/agent/agent-pass.js';
import { buildInstructionBundles } from './passes/instructions/instructions-pass.js';
import { normaliseRows, type Row } from './render/bundle-builder.js';

/**
 * A problem in text that is hidden from agents still fails `check`, and an agent may have caused
 * it. Its severity and code are therefore reported, without its message or location.
 */
function redactHiddenFindings(spec: Spec, view: Spec): JsonObject[] {
  const getFindingKey = ({ file, line, column, code }: Finding): string =>
    `${file}:${line}:${column} ${code}`;
  const shown = new Set(view.findings.map(getFindingKey));
  const message = 'This is in text outside the agent scope. "starspec check" shows it.';
  return spec.findings
    .filter((finding) => !shown.has(getFindingKey(finding)))
    .map(({ severity, code }) => ({ severity, code, message }));
}

/**
 * Builds the bundles that `compile` would write, keyed by ref. The status bundle counts the same
 * problems as `check`.
 */
export function buildLibraryBundles(spec: Spec): BundleSet {
  const view = getAudienceView(spec, 'agent');
  const crashes: JsonObject[] = [];
  const { bundles: own, index } = buildAgentBundles(spec, ({ severity, code, file, message }) => {
    crashes.push({ severity, code, file, message });
  });
  const bundles = new Map([...own, ...buildInstructionBundles(view)]);
  const status = own.get('aggregate/status');
  const rows = [
    ...((status?.items ?? []) as JsonObject[]),
    ...crashes,
    ...redactHiddenFindings(spec, view),
  ];
  bundles.set('aggregate/status', { ...status, items: normaliseRows(rows as Row[]) });
  return { bundles, index };
}
