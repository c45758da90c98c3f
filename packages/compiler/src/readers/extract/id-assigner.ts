// Gives tags their ids and anchors.
import { slug } from 'github-slugger';
import { forEachNode } from '../../core/ast-walker.js';
import { createRelatedLocation } from '../../core/diagnostic.js';
import type { Anchor, Document } from '../../core/document.js';
import { plainText } from '../../core/plain-text.js';
import { copyPosition } from '../../core/position.js';
import type { TagProcessor } from '../../core/tag-processor.js';
import { getAttributePosition, type Tag } from '../../core/tag.js';
import { checkName, sanitiseId } from '../syntax/naming.js';
import type { ExtractionState } from './extraction-state.js';

export class IdAssigner {
  /** The first tag for each combination of tag name and requested anchor. */
  private readonly declared = new Map<string, Tag>();
  private readonly anchors = new Set<string>();
  private readonly repeats = new Map<string, number>();
  private readonly reservedAnchors = new Set<unknown>();
  private otherNames?: Set<string | undefined>;

  constructor(
    private readonly document: Document,
    private readonly reading: ExtractionState,
  ) {
    forEachNode(document.body, (node) => {
      if (node.type === 'tag' && reading.registry.tags.get(node.name)?.keepsAnchor) {
        this.reservedAnchors.add(node.attributes.id);
      }
    });
  }

  /** A root's id is the document's, so it has no anchor of its own. */
  nameRoot(tag: Tag): void {
    const { id: written } = tag.attributes;
    const { id, keyAt } = this.document;
    tag.attributes.id = id;
    // If the front matter has no id, that is reported, and a mismatch here would only repeat it.
    if (typeof written !== 'string' || written === id || !keyAt.id) return;
    const at = getAttributePosition(tag, 'id');
    const advice = { hint: `Write id="${id}".`, fix: { from: written, to: id } };
    if (/^[\w-]+[:/]/.test(written)) {
      const message = `The id "${written}" carries a type.`;
      this.reading.report({ code: 'prefixed-id', at, message, ...advice });
    } else if (sanitiseId(written, at, () => undefined) !== id) {
      const message = `The root's id is "${written}", but the front matter's is "${id}".`;
      const related = [
        createRelatedLocation(this.document.path, keyAt.id, 'The id in the front matter.'),
      ];
      this.reading.report({ code: 'root-id-mismatch', at, message, related, ...advice });
    }
  }

  nameItem(tag: Tag, parent: Tag | undefined, processor: TagProcessor<unknown>): void {
    const { registry, report, written, freeIds } = this.reading;
    const attribute = registry.identityOf(tag.name);
    const value = attribute && tag.attributes[attribute];
    const at = attribute ? tag.attributeAt[attribute] : undefined;
    if (attribute && typeof value === 'string' && value.trim()) {
      // An id that was not written on this tag is checked where it was written.
      const checked = at !== undefined && !processor.freeId;
      tag.id = tag.attributes[attribute] = checked ? sanitiseId(value, at, report) : value.trim();
      if (checked && !freeIds && tag.id === value)
        checkName(tag.name, tag.id, at, report, processor.suggestId);
      const typed = at && written.get(at)?.text;
      if (typed && typed !== tag.id) tag.writtenId = typed;
    }
    const within = processor.within?.(tag, parent);
    const own = tag.id ?? (attribute === undefined && within ? tag.name : undefined);
    if (own === undefined) return;
    const wanted = (tag.anchor ?? (within ? `${within}/${own}` : own)).replace(/[\s#]+/g, '-');
    const original = this.declared.get(`${tag.name} ${wanted}`);
    if (!original) this.declared.set(`${tag.name} ${wanted}`, tag);
    else if (at && !processor.repeats) this.reportDuplicate(tag, original, attribute ?? 'id');
    const isReserved = !processor.keepsAnchor && this.reservedAnchors.has(wanted);
    const taken = !original && (isReserved || this.anchors.has(wanted));
    tag.anchor = this.claimAnchor(taken ? `${tag.name}-${wanted}` : wanted);
  }

  /** Gives each heading the same anchor as the site does. Call it after the tags are named. */
  anchorHeadings(): void {
    const { body, anchors, scope } = this.document;
    const slugs = new Map<string, number>();
    forEachNode(body, (node, parent) => {
      if (node.type !== 'heading') return;
      const title = plainText([{ ...node, children: node.children.filter(isOwnText) }]);
      const at = copyPosition(node.position?.start);
      const count = slugs.get(slug(title)) ?? 0;
      slugs.set(slug(title), count + 1);
      const anchor = node.data?.id ?? slug(title) + (count > 0 ? `-${count}` : '');
      if (node.data?.id && this.anchors.has(anchor)) {
        const message = `This document has the id "${anchor}" already.`;
        this.reading.report({ code: 'duplicate-id', at, message, hint: 'Rename one of them.' });
      }
      this.anchors.add(anchor);
      anchors.push({ anchor, kind: 'heading', title, at, scope: parent?.scope ?? scope });
    });
  }

  /** Anchors a part of a fence. Call it after `anchorHeadings`, since it takes only a free name. */
  anchorPart(part: Omit<Anchor, 'anchor'>): string {
    const wanted = part.title.replace(/[\s#/]+/g, '-');
    this.otherNames ??= this.collectOtherNames();
    const isTaken = this.anchors.has(wanted) || this.otherNames.has(wanted);
    const anchor = this.claimAnchor(isTaken ? `${part.kind}-${wanted}` : wanted);
    this.document.anchors.push({ ...part, anchor });
    return anchor;
  }

  /** A reference may name a nested tag by its id alone, and a page adds headings above its tags. */
  private collectOtherNames(): Set<string | undefined> {
    const names = new Set<string | undefined>();
    forEachNode(this.document.body, (node) => {
      if (node.type !== 'tag') return;
      const heading = this.reading.registry.tags.get(node.name)?.heading;
      for (const name of [node.id, node.writtenId, heading && slug(heading)]) names.add(name);
    });
    return names;
  }

  private claimAnchor(wanted: string): string {
    let anchor = wanted;
    while (this.anchors.has(anchor)) {
      const count = (this.repeats.get(wanted) ?? 1) + 1;
      this.repeats.set(wanted, count);
      anchor = `${wanted}-${count}`;
    }
    this.anchors.add(anchor);
    return anchor;
  }

  private reportDuplicate(tag: Tag, original: Tag, attribute: string): void {
    this.reading.report({
      code: 'duplicate-id',
      at: getAttributePosition(tag, attribute),
      message: `Another ${tag.name} here is named "${tag.id}".`,
      hint: `Rename this one, or the one on line ${original.at.line}.`,
      related: [
        createRelatedLocation(
          this.document.path,
          getAttributePosition(original, attribute),
          'The first one.',
        ),
      ],
      hintScope: original.scope,
    });
  }
}

/**
 * Tags in a heading are left out of its title and anchor, because they may have a narrower scope
 * than the heading.
 */
function isOwnText(node: { type: string }): boolean {
  return node.type !== 'tag';
}
