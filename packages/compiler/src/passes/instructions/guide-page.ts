import type { Document } from '../../core/document.js';
import { findTldr } from '../../core/outline.js';
import type { Spec } from '../../core/spec.js';
import type { Content } from '../../core/tag.js';
import {
  buildGuideBody,
  getGuideDescription,
  getGuidesByRef,
  getRequiredGuides,
  getTagGuideId,
  toGuideRef,
} from '../../processors/guides/index.js';
import { ContentBuilder } from '../../render/content-builder.js';
import { block, code, facts, hyperlink, joinChildren } from '../../render/elements.js';
import { addTagHeadings } from '../../render/headings.js';
import { renderCodeSpans } from '../../render/item-parts.js';
import { toBlockContent } from '../../render/markdown/children.js';
import { PageState } from '../../render/page-state.js';
import type { Page } from '../../render/page.js';

/**
 * In these guides, a tag name in inline code always means the tag. Elsewhere, `action` or `path`
 * could also be an attribute.
 */
const TAG_INDEXES = new Set(['help', 'fragments/tags/inventory']);

/**
 * Guides refer to each other by ref in inline code, which is the form that an agent uses. On the
 * site, those refs become links.
 */
function linkGuideRefs(node: Content, toLink: (ref: string, label: Content) => Content): Content {
  if (node.type === 'inlineCode') return toLink(node.value, node);
  if (node.type === 'link' || node.type === 'heading' || !('children' in node)) return node;
  return {
    ...node,
    children: node.children.map((child) => linkGuideRefs(child, toLink)),
  } as Content;
}

export function renderGuidePage(guide: Document, spec: Spec): Page {
  const page = new ContentBuilder(spec, new PageState(guide), guide);
  const toLink = (text: string, label: Content): Content => {
    const isTag = TAG_INDEXES.has(guide.id) && spec.registry.tags.has(text);
    const target = getGuidesByRef(spec).get(isTag ? toGuideRef(getTagGuideId(text)) : text);
    return target && target !== guide ? hyperlink(page.url(spec.slugOf(target)), label) : label;
  };
  // Rendering adds the site's base path to each link, so these links must not include it yet.
  const mention = (name: string): Content => {
    const target = getGuidesByRef(spec).get(toGuideRef(getTagGuideId(name)));
    return target ? hyperlink(`/${spec.slugOf(target)}`, code(name)) : code(name);
  };
  const description = getGuideDescription(guide, spec);
  const content = toBlockContent(
    description && !findTldr(guide) && block('div', 'ss-tldr', renderCodeSpans(description)),
    facts([
      [
        'Read first',
        joinChildren(getRequiredGuides(guide).map((entry) => code(toGuideRef(entry)))),
      ],
    ]),
    page.render(addTagHeadings(buildGuideBody(guide, spec, mention), spec.registry)),
  );
  return {
    slug: spec.slugOf(guide),
    title: guide.title,
    description: description?.replaceAll('`', ''),
    content: content.map((node) => linkGuideRefs(node, toLink)),
    files: page.state.files,
  };
}
