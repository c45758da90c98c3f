import { ContentBuilder } from '../../core/content-builder.js';
import type { Document } from '../../core/document.js';
import { block, blocks, code, facts, hyperlink, joined } from '../../core/elements.js';
import { withHeadings } from '../../core/headings.js';
import { tldrOf } from '../../core/outline.js';
import { PageState } from '../../core/page-state.js';
import type { Page } from '../../core/page.js';
import type { Spec } from '../../core/spec.js';
import type { Content } from '../../core/tag.js';
import { guideRef, requiresOf, tagGuideId } from '../../processors/instructions/guide.js';
import { descriptionOf, guidesOf } from '../../processors/instructions/guides.js';
import { guideBody } from './guide-body.js';
import { described } from './tag-reference.js';

/** Here a tag's name is the tag. Elsewhere `action` or `path` may as well be an attribute. */
const TAG_INDEXES = new Set(['help', 'fragments/tags/inventory']);

/** Guides name one another as code, the way an agent passes them on. On the site that is a link. */
function withLinks(node: Content, link: (ref: string, label: Content) => Content): Content {
  if (node.type === 'inlineCode') return link(node.value, node);
  if (node.type === 'link' || node.type === 'heading' || !('children' in node)) return node;
  return { ...node, children: node.children.map((child) => withLinks(child, link)) } as Content;
}

export function guidePage(guide: Document, spec: Spec): Page {
  const page = new ContentBuilder(spec, new PageState(guide), guide);
  const link = (text: string, label: Content): Content => {
    const isTag = TAG_INDEXES.has(guide.id) && spec.registry.tags.has(text);
    const target = guidesOf(spec).get(isTag ? guideRef(tagGuideId(text)) : text);
    return target && target !== guide ? hyperlink(page.url(spec.slugOf(target)), label) : label;
  };
  // Rendering adds the site's base to a link, so these must not hold it yet.
  const mention = (name: string): Content => {
    const target = guidesOf(spec).get(guideRef(tagGuideId(name)));
    return target ? hyperlink(`/${spec.slugOf(target)}`, code(name)) : code(name);
  };
  const description = descriptionOf(guide, spec);
  const content = blocks(
    description && !tldrOf(guide) && block('div', 'ss-tldr', described(description)),
    facts([['Read first', joined(requiresOf(guide).map((entry) => code(guideRef(entry))))]]),
    page.render(withHeadings(guideBody(guide, spec, mention), spec.registry)),
  );
  return {
    slug: spec.slugOf(guide),
    title: guide.title,
    description: description?.replaceAll('`', ''),
    content: content.map((node) => withLinks(node, link)),
    files: page.state.files,
  };
}
