import type { OutputCache } from '../../cache/output-cache.js';
import type { RecordingSpec } from '../../cache/recording-spec.js';
import type { Config } from '../../core/config.js';
import { toFinding, toInternalError, type Finding } from '../../core/diagnostic.js';
import type { Document } from '../../core/document.js';
import type { JsonObject } from '../../core/json.js';
import type { OutputFile } from '../../core/output-file.js';
import type { Spec } from '../../core/spec.js';
import { getAudienceView } from '../../graph/view.js';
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

/** Builds the bundle of every document and aggregate that agents may see, keyed by ref. */
export function buildAgentBundles(
  spec: Spec,
  report: ReportFinding = () => undefined,
): Map<string, JsonObject> {
  const view = getAudienceView(spec, 'agent');
  const documents = flatMapDocuments(view.documents, report, (document) => [
    [document.ref, buildDocumentBundle(document, view)] as const,
  ]);
  return new Map([...documents, ...buildAggregateBundles(view, report)]);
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

export function buildDocumentBundleFiles(
  documents: readonly Document[],
  view: RecordingSpec,
  cache: OutputCache,
  report: ReportFinding,
): OutputFile[] {
  return flatMapDocuments(
    documents,
    report,
    (document) =>
      cache.forDocument(view, document, () => ({
        files: toBundleFiles([[document.ref, buildDocumentBundle(document, view)]], view.config),
      })).files,
  );
}

export function runAgentPass(
  view: RecordingSpec,
  cache: OutputCache,
  report: ReportFinding,
): OutputFile[] {
  const documents = buildDocumentBundleFiles(view.documents, view, cache, report);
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
  return [...documents, ...aggregates];
}
