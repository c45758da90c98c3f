import type { Config } from '../../core/config.js';
import { crash, locate, type Finding } from '../../core/diagnostic.js';
import type { OutputFile } from '../../core/output-file.js';
import type { Page } from '../../core/page.js';
import type { Spec } from '../../core/spec.js';
import { SIDEBAR_FILE } from '../../output/places.js';
import { aggregatePages } from './aggregate-pages.js';
import { documentPage } from './document-page.js';
import { homePage } from './home-page.js';
import { pageText } from './mdx.js';
import { buildSidebar } from './sidebar-builder.js';

/** A page as MDX, with the drawings and assets that it shows. */
export function pageFiles(page: Page, { docsDir }: Config): OutputFile[] {
  return [{ path: `${docsDir}/${page.slug}.mdx`, content: pageText(page) }, ...page.files];
}

/** Renders each document, then the aggregates, then the home page and sidebar that list both. */
export function publicPass(view: Spec, report: (finding: Finding) => void): OutputFile[] {
  const { config } = view;
  const documents = view.documents.flatMap((document) => {
    try {
      return pageFiles(documentPage(document, view), config);
    } catch (error) {
      report(locate(document.path, crash('Making the page', error)));
      return [];
    }
  });
  const { pages, links } = aggregatePages(view, report);
  const sidebar = `${JSON.stringify(buildSidebar(view, links), null, 2)}\n`;
  return [
    ...documents,
    ...[...pages, homePage(view, links)].flatMap((page) => pageFiles(page, config)),
    { path: SIDEBAR_FILE, content: sidebar },
  ];
}
