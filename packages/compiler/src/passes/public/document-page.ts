import type { Document } from '../../core/document.js';
import { findTldr } from '../../core/outline.js';
import type { Spec } from '../../core/spec.js';
import type { Content } from '../../core/tag.js';
import { ContentBuilder } from '../../render/content-builder.js';
import { addTagHeadings } from '../../render/headings.js';
import { getLeadText } from '../../render/layout.js';
import { toBlockContent } from '../../render/markdown/children.js';
import { renderPageHeader } from '../../render/page-header.js';
import { PageState } from '../../render/page-state.js';
import type { Page } from '../../render/page.js';
import { renderRelatedLinks } from './related.js';

/**
 * Returns the body in source order without the tldr, which the header shows. A root tag with no
 * renderer is replaced by its children.
 */
function getPageBody(document: Document, { registry }: Spec): Content[] {
  const tldrTag = findTldr(document);
  const nodes = document.body.flatMap((node): Content[] => {
    if (node.type !== 'tag' || node.name !== document.type) return node === tldrTag ? [] : [node];
    const children = node.children.filter((child) => child !== tldrTag);
    const { render, renderAll } = registry.tags.get(node.name) ?? {};
    return render || renderAll ? [{ ...node, children }] : children;
  });
  // A convention's files have headings of their own, which may be in any language.
  return document.convention ? nodes : addTagHeadings(nodes, registry);
}

export function renderDocumentPage(document: Document, view: Spec): Page {
  const page = new ContentBuilder(view, new PageState(document), document);
  const sections = view.registry.sections.filter((section) => section.applies(document));
  const header = sections.findLast((section) => section.header)?.header ?? renderPageHeader;
  const content = toBlockContent(
    toBlockContent(header(document, page)),
    sections.map((section) => toBlockContent(section.top?.(document, page))),
    page.render(getPageBody(document, view)),
    sections.map((section) => toBlockContent(section.bottom?.(document, page))),
    renderRelatedLinks(document, page),
  );
  const { ref, type, status, tags, title } = document;
  const starspec = {
    ref,
    type,
    ...(status ? { status } : {}),
    ...(tags.length > 0 ? { tags } : {}),
  };
  return {
    slug: view.slugOf(document),
    title,
    description: getLeadText(document),
    frontMatter: { starspec },
    content,
    files: page.state.files,
  };
}
