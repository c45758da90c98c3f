import type { OutputCache } from '../../cache/output-cache.js';
import type { RecordingSpec } from '../../cache/recording-spec.js';
import type { JsonObject } from '../../core/json.js';
import type { OutputFile } from '../../core/output-file.js';
import type { Spec } from '../../core/spec.js';
import { getGuidesByRef } from '../../processors/guides/index.js';
import { toPageFiles } from '../../render/mdx.js';
import { toBundleFiles } from '../agent/agent-pass.js';
import { buildGuideBundle } from './guide-bundle.js';
import { renderGuidePage } from './guide-page.js';

/** Builds the bundle of each guide in the agents' view, keyed by ref. */
function buildInstructionBundles(view: Spec): Map<string, JsonObject> {
  return new Map(
    [...getGuidesByRef(view)].map(([ref, guide]) => [ref, buildGuideBundle(guide, view)]),
  );
}

/**
 * Builds a bundle for each guide that agents may see, and a page for each guide that the public may
 * see.
 */
export function runInstructionsPass(
  agent: RecordingSpec,
  site: RecordingSpec,
  cache: OutputCache,
): OutputFile[] {
  const { config } = site;
  const renderPages = (): OutputFile[] =>
    [...getGuidesByRef(site).values()].flatMap((guide) =>
      toPageFiles(renderGuidePage(guide, site), config),
    );
  return [
    ...cache.forEntries(agent, 'guides', [], () =>
      toBundleFiles(buildInstructionBundles(agent), config),
    ),
    ...cache.forEntries(site, 'guides', [], renderPages),
  ];
}
