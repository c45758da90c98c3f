import type { OutputCache } from '../../cache/output-cache.js';
import type { RecordingSpec } from '../../cache/recording-spec.js';
import { toFinding, toInternalError, type Finding } from '../../core/diagnostic.js';
import type { Document } from '../../core/document.js';
import type { OutputFile } from '../../core/output-file.js';
import { SIDEBAR_FILE } from '../../output/locations.js';
import { renderHomePage } from '../../processors/aggregates/index.js';
import { toPageFiles } from '../../render/mdx.js';
import { renderAggregatePages } from './aggregate-pages.js';
import { renderDocumentPage } from './document-page.js';
import { buildSidebar } from './sidebar-builder.js';

type ReportFinding = (finding: Finding) => void;

export function buildDocumentPageFiles(
  documents: readonly Document[],
  view: RecordingSpec,
  cache: OutputCache,
  report: ReportFinding,
): OutputFile[] {
  return documents.flatMap((document) => {
    try {
      return cache.forDocument(view, document, () => ({
        files: toPageFiles(renderDocumentPage(document, view), view.config),
      })).files;
    } catch (error) {
      report(toFinding(document.path, toInternalError('Making the page', error)));
      return [];
    }
  });
}

/** Renders each document, then the aggregates, then the home page and sidebar that list both. */
export function runPublicPass(
  view: RecordingSpec,
  cache: OutputCache,
  report: ReportFinding,
): OutputFile[] {
  const documents = buildDocumentPageFiles(view.documents, view, cache, report);
  const { files, links } = renderAggregatePages(view, report, cache);
  const sidebar = `${JSON.stringify(buildSidebar(view, links), null, 2)}\n`;
  const home = toPageFiles(renderHomePage(view, links), view.config);
  return [...documents, ...files, ...home, { path: SIDEBAR_FILE, content: sidebar }];
}
