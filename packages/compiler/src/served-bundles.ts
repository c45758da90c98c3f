import { CacheStore } from './cache/cache-store.js';
import type { OutputCache } from './cache/output-cache.js';
import { getRecordingView } from './cache/recording-spec.js';
import {
  collectIndexRules,
  type BundleIndex,
  type BundleSet,
  type DocumentIndex,
} from './core/bundle-index.js';
import type { Finding } from './core/diagnostic.js';
import type { Document } from './core/document.js';
import type { JsonObject } from './core/json.js';
import { LazyBundles } from './core/lazy-bundles.js';
import { markPure } from './core/pure.js';
import type { Spec } from './core/spec.js';
import { tryToBundle } from './passes/agent/agent-pass.js';
import { buildAggregateBundles, getAggregateRefs } from './passes/agent/aggregate-bundles.js';
import { buildDocumentBundle } from './passes/agent/document-bundle.js';
import { listAggregates, tryAggregate } from './passes/each-aggregate.js';
import { buildGuideBundle } from './passes/instructions/guide-bundle.js';
import { getGuidesByRef } from './processors/guides/index.js';
import { normaliseRows, type Row } from './render/bundle-builder.js';

/**
 * A problem in text that is hidden from agents still fails `check`, and an agent may have caused
 * it. Its severity and code are therefore reported, without its message or location.
 */
function redactHiddenFindings(spec: Spec, view: Spec): JsonObject[] {
  const getFindingKey = ({ file, line, column, code }: Finding): string =>
    `${file}:${line}:${column} ${code}`;
  const shown = new Set(view.findings.map(getFindingKey));
  const message = 'This is in text outside the agent scope. "starspec check" shows it.';
  return spec.findings
    .filter((finding) => !shown.has(getFindingKey(finding)))
    .map(({ severity, code }) => ({ severity, code, message }));
}

function once<T>(make: () => T): () => T {
  let made: { value: T } | undefined;
  return () => (made ??= { value: make() }).value;
}

const EMPTY_INDEX: DocumentIndex = { items: [], edges: [], domains: [], serves: [] };
const STATUS = 'aggregate/status';
const getDocumentBundle = markPure((view: Spec, document: Document) =>
  buildDocumentBundle(document, view),
);
const getGuideBundle = markPure((view: Spec, guide: Document) => buildGuideBundle(guide, view));

/**
 * Returns the bundles that `compile` would write, keyed by ref. Each is built when it is first asked
 * for, and is the same object as before if no edit has reached it. The status bundle counts the same
 * problems as `check`. The index is taken from `cache` as far as that is current.
 */
export function buildLibraryBundles(spec: Spec, cache?: OutputCache): BundleSet {
  const view = getRecordingView(spec, 'agent');
  const crashes: JsonObject[] = [];
  const report = ({ severity, code, file, message }: Finding): void =>
    void crashes.push({ severity, code, file, message });
  const makers = new Map<string, () => JsonObject | undefined>();
  const index: BundleIndex = { version: 1, ...collectIndexRules(view.registry), documents: {} };
  for (const document of view.documents) {
    const build = once(() =>
      tryToBundle(document, report, () => view.memo(getDocumentBundle, document)),
    );
    const get = once((): DocumentIndex => {
      const cached = cache?.findDocumentData(view, document);
      return cached ? (JSON.parse(cached) as DocumentIndex) : (build()?.index ?? EMPTY_INDEX);
    });
    makers.set(document.ref, () => build()?.bundle);
    Object.defineProperty(index.documents, document.ref, { get, enumerable: true });
  }
  for (const aggregate of listAggregates(view)) {
    const build = once(() =>
      tryAggregate(aggregate, view, report, () => buildAggregateBundles(aggregate, view)),
    );
    for (const ref of getAggregateRefs(aggregate)) makers.set(ref, () => build()?.get(ref));
  }
  for (const [ref, guide] of getGuidesByRef(view))
    makers.set(
      ref,
      once(() => view.memo(getGuideBundle, guide)),
    );
  const makeOwnStatus = makers.get(STATUS);
  makers.set(
    STATUS,
    once(() => {
      // A bundle that cannot be built is a problem too, so all of them are tried.
      for (const [ref, make] of makers) if (ref !== STATUS) make();
      const status = makeOwnStatus?.();
      const rows = [
        ...((status?.items ?? []) as JsonObject[]),
        ...crashes,
        ...redactHiddenFindings(spec, view),
      ];
      return { ...status, items: normaliseRows(rows as Row[]) };
    }),
  );
  return { bundles: new LazyBundles(makers.keys(), (ref) => makers.get(ref)?.()), index };
}

/** Does the same with the cache that the last compile left, which it does not change. */
export function buildCachedLibraryBundles(spec: Spec): BundleSet {
  return buildLibraryBundles(spec, new CacheStore(spec.config).open(spec));
}
