import type { Document } from '../../core/document.js';
import { scalarToText, type JsonObject } from '../../core/json.js';
import { findTldr } from '../../core/outline.js';
import type { Spec } from '../../core/spec.js';
import type { Content, Tag } from '../../core/tag.js';
import { capitalise } from '../../core/words.js';
import {
  buildGuideBody,
  getGuideDescription,
  getGuideKind,
  getRequiredGuides,
  toGuideRef,
} from '../../processors/guides/index.js';
import { BundleBuilder, getDocumentSummary } from '../../render/bundle-builder.js';
import { code, paragraph, strong } from '../../render/elements.js';
import { addTagHeadings } from '../../render/headings.js';
import { toBlockContent, toPhrasingContent } from '../../render/markdown/children.js';

/**
 * Renders a tag's name, its id and the attributes that the author wrote, as in `Rule no-ordinals
 * (force: must)`.
 */
function renderTagLabel(tag: Tag, spec: Spec): Content {
  const identity = spec.registry.identityOf(tag.name);
  const notes = Object.keys(tag.attributeAt)
    .filter((name) => name !== identity && name !== 'scope')
    .map((name) => `${name}: ${[tag.attributes[name]].flat().map(scalarToText).join(' ')}`);
  const title = [capitalise(tag.name), tag.id].filter(Boolean).join(' ');
  return paragraph(strong(title), notes.length > 0 && ` (${notes.join('; ')})`);
}

/**
 * A guide is read as one text, so a tag that would normally become a table row stays in place under
 * a label.
 */
function inlineRowTags(nodes: readonly Content[], spec: Spec): Content[] {
  return nodes.flatMap((node): Content[] => {
    if (!('children' in node)) return [node];
    const children = inlineRowTags(node.children, spec);
    const processor = node.type === 'tag' ? spec.registry.tags.get(node.name) : undefined;
    if (node.type !== 'tag' || !processor?.bundlePath || processor.prose) {
      return [{ ...node, children } as Content];
    }
    const labelled = [renderTagLabel(node, spec), children];
    return node.inline ? toPhrasingContent(labelled) : toBlockContent(labelled);
  });
}

export function buildGuideBundle(guide: Document, spec: Spec): JsonObject {
  const bundle = new BundleBuilder(spec, guide);
  const description = getGuideDescription(guide, spec);
  const tldrTag = description === undefined ? findTldr(guide) : undefined;
  const body = buildGuideBody(guide, spec, code).filter((node) => node !== tldrTag);
  bundle.set('type', getGuideKind(guide));
  bundle.set('id', guide.id);
  bundle.set('title', guide.title);
  bundle.set('description', description ?? getDocumentSummary(guide, spec));
  bundle.set('tags', guide.tags);
  bundle.set('requires', [...new Set(getRequiredGuides(guide).map(toGuideRef))]);
  bundle.set('content', bundle.markdown(inlineRowTags(addTagHeadings(body, spec.registry), spec)));
  return bundle.build();
}
