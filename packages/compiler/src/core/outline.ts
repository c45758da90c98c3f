import { forEachTag } from './ast-walker.js';
import { joinRef, type Document } from './document.js';
import type { DocumentTarget, Item } from './edge.js';
import { groupBy, MAX_LINEAR_SCAN } from './order.js';
import type { Position } from './position.js';
import type { Reference } from './reference.js';
import type { Tag } from './tag.js';

function getTagTitle(tag: Tag): string | undefined {
  const { label, title } = tag.attributes;
  return [label, title, tag.id].find((text): text is string => typeof text === 'string' && !!text);
}

/** The items and anchors of one document. */
export class Outline {
  readonly self: DocumentTarget;
  readonly items: Item[] = [];
  readonly byKey = new Map<number, Item>();
  readonly byAnchor = new Map<string, DocumentTarget>();
  private byAlias?: Map<string, Item>;
  private referencesByTag?: Map<number | undefined, Reference[]>;
  private referencesByKey?: Map<number, Reference>;

  constructor(private readonly document: Document) {
    const { ref, parts = [] } = document;
    const getPath = ({ file }: Position): string =>
      file !== undefined && parts.includes(file) ? file : document.path;
    this.self = { ref, path: document.path, title: document.title, document };
    forEachTag(document.body, (tag, parentTag) => {
      const parent = parentTag && this.byKey.get(parentTag.key);
      const anchor = tag.anchor ?? parent?.anchor;
      const title = (tag.anchor && getTagTitle(tag)) ?? parent?.title ?? document.title;
      const path = getPath(tag.at);
      const item = { ref: joinRef(ref, anchor), path, title, document, anchor, tag, parent };
      this.items.push(item);
      this.byKey.set(tag.key, item);
      if (tag.anchor) this.byAnchor.set(tag.anchor, item);
    });
    for (const { anchor, title, at } of document.anchors) {
      if (this.byAnchor.has(anchor)) continue;
      const path = getPath(at);
      this.byAnchor.set(anchor, { ref: joinRef(ref, anchor), path, title, document, anchor });
    }
  }

  /** Finds an item by its anchor or an alias. A convention's ids may be in any letter case. */
  find(anchor: string): DocumentTarget | undefined {
    const own = this.byAnchor.get(anchor);
    if (own) return own;
    this.byAlias ??= new Map(
      this.items
        .toReversed()
        .flatMap((item) => (item.tag.aliases ?? []).map((alias) => [alias, item] as const)),
    );
    const name = this.document.convention ? anchor.toLowerCase() : anchor;
    return this.byAnchor.get(name) ?? this.byAlias.get(name);
  }

  /**
   * Returns a tag's references of one kind, given the tag's key. Without a key, returns those
   * outside any tag.
   */
  getTagReferences(holder: number | undefined, kind: string): Reference[] {
    let { references } = this.document;
    if (references.length > MAX_LINEAR_SCAN) {
      this.referencesByTag ??= groupBy(references, (reference) => reference.holder);
      references = this.referencesByTag.get(holder) ?? [];
    }
    return references.filter((each) => each.holder === holder && each.kind === kind);
  }

  /**
   * Finds a reference by its key. A view omits hidden references, so the key is not always the
   * array index.
   */
  reference(key: number | undefined): Reference | undefined {
    const { references } = this.document;
    const direct = key === undefined ? undefined : references[key];
    if (key === undefined || direct?.key === key) return direct;
    this.referencesByKey ??= new Map(references.map((each) => [each.key, each]));
    return this.referencesByKey.get(key);
  }
}

const outlines = new WeakMap<Document, Outline>();

/**
 * Returns the document's outline. It is cached, because a document never changes once it is read.
 */
export function getOutline(document: Document): Outline {
  let outline = outlines.get(document);
  if (!outline) outlines.set(document, (outline = new Outline(document)));
  return outline;
}

/** Finds the top-level tag that is named after the document's type. */
export function findRootTag(document: Document): Tag | undefined {
  return document.body.find(
    (node): node is Tag => node.type === 'tag' && node.name === document.type,
  );
}

/** The document's own `tldr`: before the root tag or directly inside it. */
export function findTldr(document: Document): Tag | undefined {
  return getOutline(document).items.find(
    ({ tag, parent }) => tag.name === 'tldr' && (!parent || parent.tag === findRootTag(document)),
  )?.tag;
}
