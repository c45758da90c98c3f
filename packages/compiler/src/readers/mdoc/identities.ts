// Gives tags their ids and anchors.
import { slug } from 'github-slugger';
import { eachNode } from '../../core/ast-walker.js';
import { relatedAt } from '../../core/diagnostic.js';
import type { Document } from '../../core/document.js';
import { plainText } from '../../core/plain-text.js';
import { FILE_START } from '../../core/position.js';
import type { TagProcessor } from '../../core/tag-processor.js';
import { positionOf, type Tag } from '../../core/tag.js';
import { checkName, usableId } from '../../rules/naming.js';
import type { Reading } from './reading.js';

export class Identities {
  /** By the tag's name and the anchor that it asked for. */
  private readonly declared = new Map<string, Tag>();
  private readonly anchors = new Set<string>();
  private readonly repeats = new Map<string, number>();
  private readonly requirements = new Set<unknown>();

  constructor(
    private readonly document: Document,
    private readonly reading: Reading,
  ) {
    eachNode(document.body, (node) => {
      if (node.type === 'tag' && node.name === 'requirement') {
        this.requirements.add(node.attributes.id);
      }
    });
  }

  /** A root's id is the document's, so it has no anchor of its own. */
  nameRoot(tag: Tag): void {
    const { id: written } = tag.attributes;
    const { id, keyAt } = this.document;
    tag.attributes.id = id;
    // Where the front matter has no id, that is the one mistake.
    if (typeof written !== 'string' || written === id || !keyAt.id) return;
    const at = positionOf(tag, 'id');
    const mend = { hint: `Write id="${id}".`, fix: { from: written, to: id } };
    if (/^[\w-]+[:/]/.test(written)) {
      const message = `The id "${written}" carries a type.`;
      this.reading.report({ code: 'prefixed-id', at, message, ...mend });
    } else if (usableId(written, at, () => undefined) !== id) {
      const message = `The root's id is "${written}", but the front matter's is "${id}".`;
      const related = [relatedAt(this.document.path, keyAt.id, 'The id in the front matter.')];
      this.reading.report({ code: 'root-id-mismatch', at, message, related, ...mend });
    }
  }

  nameItem(tag: Tag, parent: Tag | undefined, processor: TagProcessor<unknown>): void {
    const { registry, report, written } = this.reading;
    const attribute = registry.identityOf(tag.name);
    const value = attribute && tag.attributes[attribute];
    const at = attribute ? tag.attributeAt[attribute] : undefined;
    if (attribute && typeof value === 'string' && value.trim()) {
      // An id that the tag took from elsewhere is checked there.
      const checked = at !== undefined && !processor.freeId;
      tag.id = tag.attributes[attribute] = checked ? usableId(value, at, report) : value.trim();
      if (checked && tag.id === value) checkName(tag.name, tag.id, at, report);
      const typed = at && written.get(at)?.text;
      if (typed && typed !== tag.id) tag.writtenId = typed;
    }
    const within = processor.within?.(tag, parent);
    const own = tag.id ?? (attribute === undefined && within ? tag.name : undefined);
    if (own === undefined) return;
    const wanted = (within ? `${within}/${own}` : own).replace(/[\s#]+/g, '-');
    const twin = this.declared.get(`${tag.name} ${wanted}`);
    if (!twin) this.declared.set(`${tag.name} ${wanted}`, tag);
    else if (at && !processor.repeats) this.reportTwin(tag, twin, attribute ?? 'id');
    // Code and tests point at requirements, so those keep their ids as anchors.
    const yields = tag.name !== 'requirement' && this.requirements.has(wanted);
    const taken = !twin && (yields || this.anchors.has(wanted));
    tag.anchor = this.claim(taken ? `${tag.name}-${wanted}` : wanted);
  }

  /** Run after the tags are named. A heading has the anchor that the site gives it. */
  anchorHeadings(): void {
    const { body, anchors, scope } = this.document;
    const slugs = new Map<string, number>();
    eachNode(body, (node, parent) => {
      if (node.type !== 'heading') return;
      const title = plainText([{ ...node, children: node.children.filter(isOwnText) }]);
      const { line, column } = node.position?.start ?? FILE_START;
      const at = { line, column };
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

  private claim(wanted: string): string {
    let anchor = wanted;
    while (this.anchors.has(anchor)) {
      const count = (this.repeats.get(wanted) ?? 1) + 1;
      this.repeats.set(wanted, count);
      anchor = `${wanted}-${count}`;
    }
    this.anchors.add(anchor);
    return anchor;
  }

  private reportTwin(tag: Tag, twin: Tag, attribute: string): void {
    this.reading.report({
      code: 'duplicate-id',
      at: positionOf(tag, attribute),
      message: `Another ${tag.name} here is named "${tag.id}".`,
      hint: `Rename this one, or the one on line ${twin.at.line}.`,
      related: [relatedAt(this.document.path, positionOf(twin, attribute), 'The first one.')],
      hintScope: twin.scope,
    });
  }
}

/** A tag in a heading may have a narrower scope than the heading's anchor. */
function isOwnText(node: { type: string }): boolean {
  return node.type !== 'tag';
}
