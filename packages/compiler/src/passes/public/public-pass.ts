import { crash, locate, type Finding } from '../../core/diagnostic.js';
import type { Document } from '../../core/document.js';
import type { OutputFile } from '../../core/output-file.js';
import type { Spec } from '../../core/spec.js';
import { SIDEBAR_FILE } from '../../output/places.js';
import type { Reuse } from '../reuse/reuse.js';
import { aggregatePages } from './aggregate-pages.js';
import { documentPage } from './document-page.js';
import { homePage } from './home-page.js';
import { pageFiles } from './mdx.js';
import { buildSidebar } from './sidebar-builder.js';

type Report = (finding: Finding) => void;

export function documentPages(
  documents: readonly Document[],
  view: Spec,
  reuse: Reuse,
  report: Report,
): OutputFile[] {
  return documents.flatMap((document) => {
    try {
      return reuse.ofDocument(view, document, () =>
        pageFiles(documentPage(document, view), view.config),
      );
    } catch (error) {
      report(locate(document.path, crash('Making the page', error)));
      return [];
    }
  });
}

/** Renders each document, then the aggregates, then the home page and sidebar that list both. */
export function publicPass(view: Spec, reuse: Reuse, report: Report): OutputFile[] {
  const documents = documentPages(view.documents, view, reuse, report);
  const { files, links } = aggregatePages(view, report, reuse);
  const sidebar = `${JSON.stringify(buildSidebar(view, links), null, 2)}\n`;
  const home = pageFiles(homePage(view, links), view.config);
  return [...documents, ...files, ...home, { path: SIDEBAR_FILE, content: sidebar }];
}
