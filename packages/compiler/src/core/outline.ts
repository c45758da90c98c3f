import { eachTag } from './ast-walker.js';
import { joinRef, type Document } from './document.js';
import type { DocumentTarget, Item } from './edge.js';
import { FEW, groupBy } from './order.js';
import type { Reference } from './reference.js';
import type { Tag } from './tag.js';

function titleOf(tag: Tag): string | undefined {
  const { label, title } = tag.attributes;
  return [label, title, tag.id].find((text): text is string => typeof text === 'string' && !!text);
}

/** The items and anchors of one document. */
export class Outline {
  readonly self: DocumentTarget;
  readonly items: Item[] = [];
  readonly byKey = new Map<number, Item>();
  readonly byAnchor = new Map<string, DocumentTarget>();
  private referencesByHolder?: Map<number | undefined, Reference[]>;
  private referencesByKey?: Map<number, Reference>;

  constructor(private readonly document: Document) {
    const { ref, path } = document;
    this.self = { ref, path, title: document.title, document };
    eachTag(document.body, (tag, parentTag) => {
      const parent = parentTag && this.byKey.get(parentTag.key);
      const anchor = tag.anchor ?? parent?.anchor;
      const title = (tag.anchor && titleOf(tag)) ?? parent?.title ?? document.title;
      const item = { ref: joinRef(ref, anchor), path, title, document, anchor, tag, parent };
      this.items.push(item);
      this.byKey.set(tag.key, item);
      if (tag.anchor) this.byAnchor.set(tag.anchor, item);
    });
    for (const { anchor, title } of document.anchors) {
      if (this.byAnchor.has(anchor)) continue;
      this.byAnchor.set(anchor, { ref: joinRef(ref, anchor), path, title, document, anchor });
    }
  }

  /** The references of one kind that a tag holds, or without a key, that no tag holds. */
  held(holder: number | undefined, kind: string): Reference[] {
    let { references } = this.document;
    if (references.length > FEW) {
      this.referencesByHolder ??= groupBy(references, (reference) => reference.holder);
      references = this.referencesByHolder.get(holder) ?? [];
    }
    return references.filter((each) => each.holder === holder && each.kind === kind);
  }

  /** A view drops references, so a key is not always the index. */
  reference(key: number | undefined): Reference | undefined {
    const { references } = this.document;
    const direct = key === undefined ? undefined : references[key];
    if (key === undefined || direct?.key === key) return direct;
    this.referencesByKey ??= new Map(references.map((each) => [each.key, each]));
    return this.referencesByKey.get(key);
  }
}

const outlines = new WeakMap<Document, Outline>();

/** Documents never change once read, so an outline lives as long as its document. */
export function outlineOf(document: Document): Outline {
  let outline = outlines.get(document);
  if (!outline) outlines.set(document, (outline = new Outline(document)));
  return outline;
}

/** The tag that has the name of the document's type. */
export function rootOf(document: Document): Tag | undefined {
  return document.body.find(
    (node): node is Tag => node.type === 'tag' && node.name === document.type,
  );
}

/** The document's own `tldr`: before the root tag or directly inside it. */
export function tldrOf(document: Document): Tag | undefined {
  return outlineOf(document).items.find(
    ({ tag, parent }) => tag.name === 'tldr' && (!parent || parent.tag === rootOf(document)),
  )?.tag;
}
