import { encode } from '@toon-format/toon';
import type { Config } from '../../core/config.js';
import { crash, locate, type Finding } from '../../core/diagnostic.js';
import type { JsonObject } from '../../core/json.js';
import type { OutputFile } from '../../core/output-file.js';
import type { Spec } from '../../core/spec.js';
import { viewFor } from '../../graph/view.js';
import { aggregateBundles } from './aggregate-bundles.js';
import { documentBundle } from './document-bundle.js';

/** The bundle of every document and aggregate that agents may see, by ref. */
export function agentBundles(
  spec: Spec,
  report: (finding: Finding) => void = () => undefined,
): Map<string, JsonObject> {
  const view = viewFor(spec, 'agent');
  const bundles = new Map<string, JsonObject>();
  for (const document of view.documents) {
    try {
      bundles.set(document.ref, documentBundle(document, view));
    } catch (error) {
      report(locate(document.path, crash('Making the bundle', error)));
    }
  }
  for (const [ref, bundle] of aggregateBundles(view, report)) bundles.set(ref, bundle);
  return bundles;
}

export function bundleFiles(bundles: Map<string, JsonObject>, { outDir }: Config): OutputFile[] {
  return [...bundles].map(([ref, bundle]) => ({
    path: `${outDir}/${ref}.toon`,
    content: `${encode(bundle)}\n`,
  }));
}
