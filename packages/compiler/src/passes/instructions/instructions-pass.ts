import type { JsonObject } from '../../core/json.js';
import type { OutputFile } from '../../core/output-file.js';
import type { Spec } from '../../core/spec.js';
import { getGuidesByRef } from '../../processors/instructions/index.js';
import { toBundleFiles } from '../agent/agent-pass.js';
import { toPageFiles } from '../public/mdx.js';
import type { Reuse } from '../reuse/reuse.js';
import { buildGuideBundle } from './guide-bundle.js';
import { renderGuidePage } from './guide-page.js';

/** Builds the bundle of each guide in the agents' view, keyed by ref. */
export function buildInstructionBundles(view: Spec): Map<string, JsonObject> {
  return new Map(
    [...getGuidesByRef(view)].map(([ref, guide]) => [ref, buildGuideBundle(guide, view)]),
  );
}

/**
 * Builds a bundle for each guide that agents may see, and a page for each guide that the public may
 * see.
 */
export function runInstructionsPass(agent: Spec, site: Spec, reuse: Reuse): OutputFile[] {
  const { config } = site;
  const renderPages = (): OutputFile[] =>
    [...getGuidesByRef(site).values()].flatMap((guide) =>
      toPageFiles(renderGuidePage(guide, site), config),
    );
  return [
    ...reuse.ofData(agent, 'guides', null, () =>
      toBundleFiles(buildInstructionBundles(agent), config),
    ),
    ...reuse.ofData(site, 'guides', null, renderPages),
  ];
}
