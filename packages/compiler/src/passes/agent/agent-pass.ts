import type { BuildResult, OutputCache } from '../../cache/output-cache.js';
import type { RecordingSpec } from '../../cache/recording-spec.js';
import { collectIndexRules } from '../../core/bundle-index.js';
import type { Config } from '../../core/config.js';
import { toFinding, toInternalError, type Finding } from '../../core/diagnostic.js';
import type { Document } from '../../core/document.js';
import type { Json, JsonObject } from '../../core/json.js';
import { isSameList } from '../../core/order.js';
import { GENERATED_MARK, type OutputFile } from '../../core/output-file.js';
import type { Registry } from '../../core/registry.js';
import type { Spec } from '../../core/spec.js';
import { getBundleIndexPath } from '../../output/locations.js';
import { hashContent } from '../../output/manifest.js';
import { toToon } from '../../render/toon.js';
import { forEachAggregate } from '../each-aggregate.js';
import { buildAggregateBundles } from './aggregate-bundles.js';
import { buildDocumentBundle } from './document-bundle.js';

type DocumentResult = BuildResult & { ref: string };
type ReportFinding = (finding: Finding) => void;

/** An error in one document is reported, and does not stop the others. */
export function tryToBundle<T>(
  document: Document,
  report: ReportFinding,
  make: () => T,
): T | undefined {
  try {
    return make();
  } catch (error) {
    report(toFinding(document.path, toInternalError('Making the bundle', error)));
    return undefined;
  }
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
function buildDocumentBundles(
  documents: readonly Document[],
  view: RecordingSpec,
  cache: OutputCache,
  report: ReportFinding,
): DocumentResult[] {
  const build = (document: Document): BuildResult => {
    const { bundle, index } = buildDocumentBundle(document, view);
    const files = toBundleFiles([[document.ref, bundle]], view.config);
    return { files, data: JSON.stringify(index) };
  };
  return documents.flatMap((document) => {
    const result = tryToBundle(document, report, () =>
      cache.forDocument(view, document, () => build(document)),
    );
    return result ? { ref: document.ref, ...result } : [];
  });
}

const lastIndexes = new WeakMap<Registry, { lines: unknown[]; file: OutputFile }>();

function createIndexFile(
  documents: readonly DocumentResult[],
  { config, registry }: Spec,
): OutputFile {
  // Most edits change no line of the index, which is then neither joined nor hashed again.
  const lines = documents.flatMap(({ ref, data }) => [ref, data]);
  const last = lastIndexes.get(registry);
  if (last && isSameList(last.lines, lines)) return last.file;
  const head = JSON.stringify({
    version: 1,
    generator: GENERATED_MARK,
    ...collectIndexRules(registry),
  });
  const body = documents.map(({ ref, data }) => `${JSON.stringify(ref)}:${data}`).join(',\n');
  const bytes = Buffer.from(`${head.slice(0, -1)},"documents":{\n${body}\n}}\n`);
  const file = {
    path: getBundleIndexPath(config),
    content: { key: hashContent(bytes), make: () => bytes },
  };
  lastIndexes.set(registry, { lines, file });
  return file;
}

const itemKeys = new WeakMap<object, string>();

/** JSON is faster to write than TOON, so the key comes from it, and the TOON is made on demand. */
function toAggregateFile(
  ref: string,
  bundle: JsonObject,
  config: Config,
  cache: OutputCache,
): OutputFile {
  const { type, id, items: rows, ...fields } = bundle;
  const items = rows as Json[];
  // Several bundles may share their items, which are then hashed only once.
  let key = itemKeys.get(items);
  if (!key) itemKeys.set(items, (key = cache.hashText(JSON.stringify([fields, items]))));
  return {
    path: getBundlePath(ref, config),
    content: { key, make: () => serialiseBundle(bundle) },
  };
}

export function runAgentPass(
  view: RecordingSpec,
  cache: OutputCache,
  report: ReportFinding,
): OutputFile[] {
  const documents = buildDocumentBundles(view.documents, view, cache, report);
  const aggregates: OutputFile[] = [];
  forEachAggregate(view, report, (aggregate) => {
    for (const [ref, bundle] of aggregate.bundle ? buildAggregateBundles(aggregate, view) : [])
      aggregates.push(toAggregateFile(ref, bundle, view.config, cache));
  });
  return [
    ...documents.flatMap(({ files }) => files),
    ...aggregates,
    createIndexFile(documents, view),
  ];
}
