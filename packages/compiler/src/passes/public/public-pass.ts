import { toInternalError, toFinding, type Finding } from '../../core/diagnostic.js';
import type { Document } from '../../core/document.js';
import type { OutputFile } from '../../core/output-file.js';
import type { Spec } from '../../core/spec.js';
import { SIDEBAR_FILE } from '../../output/locations.js';
import type { Reuse } from '../reuse/reuse.js';
import { renderAggregatePages } from './aggregate-pages.js';
import { renderDocumentPage } from './document-page.js';
import { renderHomePage } from './home-page.js';
import { toPageFiles } from './mdx.js';
import { buildSidebar } from './sidebar-builder.js';

type ReportFinding = (finding: Finding) => void;

export function buildDocumentPageFiles(
  documents: readonly Document[],
  view: Spec,
  reuse: Reuse,
  report: ReportFinding,
): OutputFile[] {
  return documents.flatMap((document) => {
    try {
      return reuse.ofDocument(view, document, () =>
        toPageFiles(renderDocumentPage(document, view), view.config),
      );
    } catch (error) {
      report(toFinding(document.path, toInternalError('Making the page', error)));
      return [];
    }
  });
}

/** Renders each document, then the aggregates, then the home page and sidebar that list both. */
export function runPublicPass(view: Spec, reuse: Reuse, report: ReportFinding): OutputFile[] {
  const documents = buildDocumentPageFiles(view.documents, view, reuse, report);
  const { files, links } = renderAggregatePages(view, report, reuse);
  const sidebar = `${JSON.stringify(buildSidebar(view, links), null, 2)}\n`;
  const home = toPageFiles(renderHomePage(view, links), view.config);
  return [...documents, ...files, ...home, { path: SIDEBAR_FILE, content: sidebar }];
}
