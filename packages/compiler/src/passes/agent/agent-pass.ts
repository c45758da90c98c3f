import type { BuildResult, OutputCache } from '../../cache/output-cache.js';
import type { RecordingSpec } from '../../cache/recording-spec.js';
import { collectIndexRules, type BundleIndex, type BundleSet } from '../../core/bundle-index.js';
import type { Config } from '../../core/config.js';
import { toFinding, toInternalError, type Finding } from '../../core/diagnostic.js';
import type { Document } from '../../core/document.js';
import type { JsonObject } from '../../core/json.js';
import { GENERATED_MARK, type OutputFile } from '../../core/output-file.js';
import type { Spec } from '../../core/spec.js';
import { getAudienceView } from '../../graph/view.js';
import { getBundleIndexPath } from '../../output/locations.js';
import { toToon } from '../../render/toon.js';
import { buildAggregateBundles } from './aggregate-bundles.js';
import { buildDocumentBundle } from './document-bundle.js';

type ReportFinding = (finding: Finding) => void;

/** An error in one document is reported, and does not stop the others. */
function flatMapDocuments<T>(
  documents: readonly Document[],
  report: ReportFinding,
  make: (document: Document) => T[],
): T[] {
  return documents.flatMap((document) => {
    try {
      return make(document);
    } catch (error) {
      report(toFinding(document.path, toInternalError('Making the bundle', error)));
      return [];
    }
  });
}

/** Builds the bundle of every document and aggregate that agents may see, and their index. */
export function buildAgentBundles(spec: Spec, report: ReportFinding = () => undefined): BundleSet {
  const view = getAudienceView(spec, 'agent');
  const bundles = new Map<string, JsonObject>();
  const index: BundleIndex = { version: 1, ...collectIndexRules(view.registry), documents: {} };
  const built = flatMapDocuments(view.documents, report, (document) => [
    { ref: document.ref, ...buildDocumentBundle(document, view) },
  ]);
  for (const each of built) {
    bundles.set(each.ref, each.bundle);
    index.documents[each.ref] = each.index;
  }
  for (const [ref, bundle] of buildAggregateBundles(view, report)) bundles.set(ref, bundle);
  return { bundles, index };
}

function getBundlePath(ref: string, { outDir }: Config): string {
  return `${outDir}/${ref}.toon`;
}

function serialiseBundle(bundle: JsonObject): string {
  return `${toToon(bundle)}\n`;
}

export function toBundleFiles(
  bundles: Iterable<[string, JsonObject]>,
  config: Config,
): OutputFile[] {
  return [...bundles].map(([ref, bundle]) => ({
    path: getBundlePath(ref, config),
    content: serialiseBundle(bundle),
  }));
}

/** Each result's `data` is the document's line of the index, so an unchanged bundle is not rebuilt. */
export function buildDocumentBundles(
  documents: readonly Document[],
  view: RecordingSpec,
  cache: OutputCache,
  report: ReportFinding,
): BuildResult[] {
  return flatMapDocuments(documents, report, (document) => [
    cache.forDocument(view, document, () => {
      const { bundle, index } = buildDocumentBundle(document, view);
      const files = toBundleFiles([[document.ref, bundle]], view.config);
      return { files, data: `${JSON.stringify(document.ref)}:${JSON.stringify(index)}` };
    }),
  ]);
}

function createIndexFile(
  documents: readonly BuildResult[],
  { config, registry }: Spec,
): OutputFile {
  const head = JSON.stringify({
    version: 1,
    generator: GENERATED_MARK,
    ...collectIndexRules(registry),
  });
  const lines = documents.map(({ data }) => data).join(',\n');
  return {
    path: getBundleIndexPath(config),
    content: `${head.slice(0, -1)},"documents":{\n${lines}\n}}\n`,
  };
}

export function runAgentPass(
  view: RecordingSpec,
  cache: OutputCache,
  report: ReportFinding,
): OutputFile[] {
  const documents = buildDocumentBundles(view.documents, view, cache, report);
  // Most edits leave most aggregates unchanged, and JSON is much faster to write than TOON. So each
  // file's key comes from its JSON, and the TOON is written only when needed.
  const keys = new Map<unknown, string>();
  const aggregates = [...buildAggregateBundles(view, report)].map(([ref, bundle]) => {
    const key = keys.get(bundle.items) ?? cache.hashText(JSON.stringify(bundle.items));
    keys.set(bundle.items, key);
    return {
      path: getBundlePath(ref, view.config),
      content: { key, make: () => serialiseBundle(bundle) },
    };
  });
  return [
    ...documents.flatMap(({ files }) => files),
    ...aggregates,
    createIndexFile(documents, view),
  ];
}
