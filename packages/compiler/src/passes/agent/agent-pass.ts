import type { Config } from '../../core/config.js';
import { crash, locate, type Finding } from '../../core/diagnostic.js';
import type { Document } from '../../core/document.js';
import type { JsonObject } from '../../core/json.js';
import type { OutputFile } from '../../core/output-file.js';
import type { Spec } from '../../core/spec.js';
import { toToon } from '../../core/toon.js';
import { viewFor } from '../../graph/view.js';
import type { Reuse } from '../reuse/reuse.js';
import { aggregateBundles } from './aggregate-bundles.js';
import { documentBundle } from './document-bundle.js';

type Report = (finding: Finding) => void;

/** One document's fault does not stop the others. */
function eachDocument<T>(
  documents: readonly Document[],
  report: Report,
  make: (document: Document) => T[],
): T[] {
  return documents.flatMap((document) => {
    try {
      return make(document);
    } catch (error) {
      report(locate(document.path, crash('Making the bundle', error)));
      return [];
    }
  });
}

/** The bundle of every document and aggregate that agents may see, by ref. */
export function agentBundles(
  spec: Spec,
  report: Report = () => undefined,
): Map<string, JsonObject> {
  const view = viewFor(spec, 'agent');
  const documents = eachDocument(view.documents, report, (document) => [
    [document.ref, documentBundle(document, view)] as const,
  ]);
  return new Map([...documents, ...aggregateBundles(view, report)]);
}

function pathOf(ref: string, { outDir }: Config): string {
  return `${outDir}/${ref}.toon`;
}

function toonOf(bundle: JsonObject): string {
  return `${toToon(bundle)}\n`;
}

export function bundleFiles(bundles: Iterable<[string, JsonObject]>, config: Config): OutputFile[] {
  return [...bundles].map(([ref, bundle]) => ({
    path: pathOf(ref, config),
    content: toonOf(bundle),
  }));
}

export function documentBundles(
  documents: readonly Document[],
  view: Spec,
  reuse: Reuse,
  report: Report,
): OutputFile[] {
  return eachDocument(documents, report, (document) =>
    reuse.ofDocument(view, document, () =>
      bundleFiles([[document.ref, documentBundle(document, view)]], view.config),
    ),
  );
}

export function agentPass(view: Spec, reuse: Reuse, report: Report): OutputFile[] {
  const documents = documentBundles(view.documents, view, reuse, report);
  // Most edits leave most aggregates as they were, and JSON is far quicker to write than TOON.
  const keys = new Map<unknown, string>();
  const aggregates = [...aggregateBundles(view, report)].map(([ref, bundle]) => {
    const key = keys.get(bundle.items) ?? reuse.keyOf(JSON.stringify(bundle.items));
    keys.set(bundle.items, key);
    return { path: pathOf(ref, view.config), content: { key, make: () => toonOf(bundle) } };
  });
  return [...documents, ...aggregates];
}
