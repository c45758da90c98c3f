import type { Finding } from '../core/diagnostic.js';
import type { Spec } from '../core/spec.js';
import { toPageSlug } from '../core/urls.js';
import { getAudienceView } from '../graph/view.js';
import { statOutput } from './disk.js';
import { getBundleIndexPath, SIDEBAR_FILE, SUMMARY_FILE } from './locations.js';
import { isUntouched, readManifest } from './manifest.js';
import { planOutputs } from './plan.js';

/** Returns the output paths that are known without compiling and at which a file already exists. */
function findOccupiedPaths(spec: Spec): string[] {
  const { root, docsDir, outDir, mode } = spec.config;
  const exists = (path: string): boolean => statOutput(root, path) !== undefined;
  const paths = [SIDEBAR_FILE, SUMMARY_FILE];
  if (spec.source.kind(docsDir)) {
    const site = getAudienceView(spec, 'public');
    for (const document of site.documents) paths.push(`${docsDir}/${site.slugOf(document)}.mdx`);
  }
  if (mode === 'full' && spec.source.kind(outDir)) {
    paths.push(getBundleIndexPath(spec.config));
    for (const { ref } of getAudienceView(spec, 'agent').documents)
      paths.push(`${outDir}/${ref}.toon`);
  }
  return paths.filter(exists);
}

/** Returns the clashes with a user's own files that a compile would report. It writes nothing. */
export function predictOutputClashes(spec: Spec): Finding[] {
  const { config, registry } = spec;
  const aggregates = [...registry.aggregates.values()].filter(
    ({ render, journal }) => render && (journal || config.mode === 'full'),
  );
  const byPath = new Map(
    aggregates.map((each) => [`${config.docsDir}/${toPageSlug(each.slug ?? each.id)}.mdx`, each]),
  );
  const manifest = readManifest(config.root);
  const unverified = [...findOccupiedPaths(spec), ...byPath.keys()].filter(
    (path) => !manifest || !isUntouched(config.root, path, manifest),
  );
  const owned = unverified.flatMap((path) => {
    const known = manifest ? manifest.files.get(path) : { hash: '' };
    return known ? [[path, known] as const] : [];
  });
  const { findings } = planOutputs(
    unverified.map((path) => ({ path, content: '\0' })),
    new Map(owned),
    config,
  );
  // An aggregate without entries has no page.
  return findings.filter(
    ({ file }) => byPath.get(file)?.collect(getAudienceView(spec, 'public')).length !== 0,
  );
}
