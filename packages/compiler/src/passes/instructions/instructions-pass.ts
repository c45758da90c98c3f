import type { JsonObject } from '../../core/json.js';
import type { OutputFile } from '../../core/output-file.js';
import type { Spec } from '../../core/spec.js';
import { guidesOf } from '../../processors/instructions/guides.js';
import { bundleFiles } from '../agent/agent-pass.js';
import { pageFiles } from '../public/mdx.js';
import type { Reuse } from '../reuse/reuse.js';
import { guideBundle } from './guide-bundle.js';
import { guidePage } from './guide-page.js';

/** The bundle of each guide in the agents' view, by ref. */
export function instructionBundles(view: Spec): Map<string, JsonObject> {
  return new Map([...guidesOf(view)].map(([ref, guide]) => [ref, guideBundle(guide, view)]));
}

/** A bundle for each guide that agents may see, and a page for each that the public may. */
export function instructionsPass(agent: Spec, site: Spec, reuse: Reuse): OutputFile[] {
  const { config } = site;
  const pages = (): OutputFile[] =>
    [...guidesOf(site).values()].flatMap((guide) => pageFiles(guidePage(guide, site), config));
  return [
    ...reuse.ofData(agent, 'guides', null, () => bundleFiles(instructionBundles(agent), config)),
    ...reuse.ofData(site, 'guides', null, pages),
  ];
}
