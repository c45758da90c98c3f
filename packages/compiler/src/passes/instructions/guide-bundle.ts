import { BundleBuilder, summaryOf } from '../../core/bundle-builder.js';
import type { Document } from '../../core/document.js';
import { blocks, code, paragraph, phrasing, strong } from '../../core/elements.js';
import { withHeadings } from '../../core/headings.js';
import { textOfScalar, type JsonObject } from '../../core/json.js';
import { tldrOf } from '../../core/outline.js';
import type { Spec } from '../../core/spec.js';
import type { Content, Tag } from '../../core/tag.js';
import { capitalise } from '../../core/words.js';
import { guideRef, kindOf, requiresOf } from '../../processors/instructions/guide.js';
import { descriptionOf } from '../../processors/instructions/guides.js';
import { guideBody } from './guide-body.js';

/** `Rule no-ordinals (force must)`: the tag, its id, and the attributes that the author wrote. */
function labelOf(tag: Tag, spec: Spec): Content {
  const identity = spec.registry.identityOf(tag.name);
  const notes = Object.keys(tag.attributeAt)
    .filter((name) => name !== identity && name !== 'scope')
    .map((name) => `${name}: ${[tag.attributes[name]].flat().map(textOfScalar).join(' ')}`);
  const title = [capitalise(tag.name), tag.id].filter(Boolean).join(' ');
  return paragraph(strong(title), notes.length > 0 && ` (${notes.join('; ')})`);
}

/** A guide is read as one text, so what would be a row of a table stays in its place. */
function inPlace(nodes: readonly Content[], spec: Spec): Content[] {
  return nodes.flatMap((node): Content[] => {
    if (!('children' in node)) return [node];
    const children = inPlace(node.children, spec);
    const processor = node.type === 'tag' ? spec.registry.tags.get(node.name) : undefined;
    if (node.type !== 'tag' || !processor?.bundlePath || processor.prose) {
      return [{ ...node, children } as Content];
    }
    const labelled = [labelOf(node, spec), children];
    return node.inline ? phrasing(labelled) : blocks(labelled);
  });
}

export function guideBundle(guide: Document, spec: Spec): JsonObject {
  const bundle = new BundleBuilder(spec, guide);
  const description = descriptionOf(guide, spec);
  const lead = description === undefined ? tldrOf(guide) : undefined;
  const body = guideBody(guide, spec, code).filter((node) => node !== lead);
  bundle.set('type', kindOf(guide));
  bundle.set('id', guide.id);
  bundle.set('title', guide.title);
  bundle.set('description', description ?? summaryOf(guide, spec));
  bundle.set('tags', guide.tags);
  bundle.set('requires', [...new Set(requiresOf(guide).map(guideRef))]);
  bundle.set('content', bundle.markdown(inPlace(withHeadings(body, spec.registry), spec)));
  return bundle.build();
}
