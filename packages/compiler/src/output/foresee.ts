import type { Finding } from '../core/diagnostic.js';
import type { Spec } from '../core/spec.js';
import { pageSlug } from '../core/urls.js';
import { viewFor } from '../graph/view.js';
import { statOutput } from './disk.js';
import { isUntouched, readManifest } from './manifest.js';
import { SIDEBAR_FILE, SUMMARY_FILE } from './places.js';
import { planOutputs } from './plan.js';

/** The outputs whose paths are known without making them, and that have a file there now. */
function occupiedPaths(spec: Spec): string[] {
  const { root, docsDir, outDir, mode } = spec.config;
  const exists = (path: string): boolean => statOutput(root, path) !== undefined;
  const paths = [SIDEBAR_FILE, SUMMARY_FILE];
  if (spec.source.kind(docsDir)) {
    const site = viewFor(spec, 'public');
    for (const document of site.documents) paths.push(`${docsDir}/${site.slugOf(document)}.mdx`);
  }
  if (mode === 'full' && spec.source.kind(outDir)) {
    for (const { ref } of viewFor(spec, 'agent').documents) paths.push(`${outDir}/${ref}.toon`);
  }
  return paths.filter(exists);
}

/** The clashes with a user's own files that a compile would report. It only reads the disk. */
export function foreseeClashes(spec: Spec): Finding[] {
  const { config, registry } = spec;
  const aggregates = [...registry.aggregates.values()].filter(
    ({ render, journal }) => render && (journal || config.mode === 'full'),
  );
  const byPath = new Map(
    aggregates.map((each) => [`${config.docsDir}/${pageSlug(each.slug ?? each.id)}.mdx`, each]),
  );
  const manifest = readManifest(config.root);
  const doubtful = [...occupiedPaths(spec), ...byPath.keys()].filter(
    (path) => !manifest || !isUntouched(config.root, path, manifest),
  );
  const owned = doubtful.flatMap((path) => {
    const known = manifest ? manifest.files.get(path) : { hash: '' };
    return known ? [[path, known] as const] : [];
  });
  const { findings } = planOutputs(
    doubtful.map((path) => ({ path, content: '\0' })),
    new Map(owned),
    config,
  );
  // An aggregate without entries has no page.
  return findings.filter(
    ({ file }) => byPath.get(file)?.collect(viewFor(spec, 'public')).length !== 0,
  );
}
