import { ContentBuilder } from '../../core/content-builder.js';
import type { Document } from '../../core/document.js';
import { blocks } from '../../core/elements.js';
import { withHeadings } from '../../core/headings.js';
import { tldrOf } from '../../core/outline.js';
import type { Page } from '../../core/page.js';
import { PageState } from '../../core/page-state.js';
import type { Spec } from '../../core/spec.js';
import type { Content } from '../../core/tag.js';
import { leadText } from '../../processors/aggregates/layout.js';
import { pageHeader } from './page-header.js';
import { related } from './related.js';

/** The body in source order, less the tldr, which leads the page. A plain root adds nothing. */
function bodyOf(document: Document, { registry }: Spec): Content[] {
  const lead = tldrOf(document);
  const nodes = document.body.flatMap((node): Content[] => {
    if (node.type !== 'tag' || node.name !== document.type) return node === lead ? [] : [node];
    const children = node.children.filter((child) => child !== lead);
    const { render, renderAll } = registry.tags.get(node.name) ?? {};
    return render || renderAll ? [{ ...node, children }] : children;
  });
  return withHeadings(nodes, registry);
}

export function documentPage(document: Document, view: Spec): Page {
  const page = new ContentBuilder(view, new PageState(document), document);
  const sections = view.registry.sections.filter((section) => section.applies(document));
  const header = sections.findLast((section) => section.header)?.header ?? pageHeader;
  const content = blocks(
    blocks(header(document, page)),
    sections.map((section) => blocks(section.top?.(document, page))),
    page.render(bodyOf(document, view)),
    sections.map((section) => blocks(section.bottom?.(document, page))),
    related(document, page),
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
    description: leadText(document),
    frontMatter: { starspec },
    content,
    files: page.state.files,
  };
}
