import type { JsonObject } from '../../core/json.js';
import type { Page } from '../../core/page.js';
import type { Spec } from '../../core/spec.js';
import { guidesOf } from '../../processors/instructions/guides.js';
import { guideBundle } from './guide-bundle.js';
import { guidePage } from './guide-page.js';

/** The bundle of each guide in the agents' view, by ref. */
export function instructionBundles(view: Spec): Map<string, JsonObject> {
  return new Map([...guidesOf(view)].map(([ref, guide]) => [ref, guideBundle(guide, view)]));
}

/** The page of each guide in the public view. */
export function instructionPages(view: Spec): Page[] {
  return [...guidesOf(view).values()].map((guide) => guidePage(guide, view));
}
