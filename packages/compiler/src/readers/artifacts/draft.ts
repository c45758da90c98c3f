// What the readers of all four formats share: the header, the identity and the finished document.
import { parseDate } from '../../core/dates.js';
import { createDocument, type Anchor, type Document, type Format } from '../../core/document.js';
import { listOf, type Json, type JsonObject } from '../../core/json.js';
import type { Position } from '../../core/position.js';
import type { ReadContext, SourceFile } from '../../core/reader.js';
import { intersectionOf, type Scope } from '../../core/scope.js';
import type { Content } from '../../core/tag.js';
import { humanise } from '../../core/words.js';
import { fileScope, scopeInText } from '../file-scope.js';
import { readHeader, type Header } from '../header.js';
import type { Data } from '../yaml.js';
import type { Artifact } from './artifact.js';
import { isFlat, isScalar, keyIn, objectOf, omit, pick, writtenAt } from './data.js';
import { settleId } from './identity.js';
import { LinkCollector } from './link-collector.js';

const TEXT_KEYS = /^(?:type|id|title|status|domain|description|category|author)$/i;

/** An artifact while it is being read. */
export class Draft {
  readonly anchors: Anchor[] = [];
  readonly prose: Artifact['prose'] = new Map();
  fields: Header['fields'] = { tags: [], meta: {}, keyAt: {} };
  scope: Scope = 'both';
  body: Content[] = [];
  private header: Data | undefined;
  private readonly taken = new Map<string, number>();

  constructor(
    readonly file: SourceFile,
    readonly format: Format,
    readonly type: string,
    readonly context: ReadContext,
    readonly links = new LinkCollector(file.text),
  ) {}

  /** Reads the standard keys, and returns the data without them. */
  readHeader(data: Data): Data {
    const standard = pick(data.value, (key, value) => this.isStandard(key, value));
    this.header = { ...data, value: standard };
    const { fields, references } = readHeader(this.header, this.context.report);
    this.fields = fields;
    for (const reference of references) {
      // Many projects name their domains without writing a document for each.
      this.links.refer(
        reference.kind === 'domain' ? { ...reference, missing: 'ignore' } : reference,
      );
    }
    const key = keyIn(data.value, 'scope') ?? 'scope';
    const scope = fileScope(objectOf(data.value)[key], data.keyAt([key]), this.context.report);
    if (scope) this.scope = scope;
    const used = [...Object.keys(standard), ...(scope ? [key] : [])];
    return { ...data, value: omit(data.value, ...used) };
  }

  /** Adds a target of `#item`, and returns its anchor, numbered if it was taken. */
  anchor(wanted: string, kind: string, title: string, at: Position): string {
    const base = wanted || kind;
    let anchor = base;
    while (this.taken.has(anchor)) {
      const count = (this.taken.get(base) ?? 0) + 1;
      this.taken.set(base, count);
      anchor = `${base}-${count}`;
    }
    this.taken.set(anchor, 0);
    this.anchors.push({ anchor, kind, title, at, scope: 'both' });
    return anchor;
  }

  /** `name` stands in for a missing title. */
  finish(parts: Omit<Artifact, 'links' | 'prose'>, name?: string): Document {
    const { type, format, scope, fields, body, file } = this;
    const id = settleId(writtenAt(this.header, 'id'), type, file.path, this.context);
    return createDocument({
      ...fields,
      type,
      id,
      title: fields.title ?? (name?.replace(/\s+/g, ' ').trim() || humanise(id) || id),
      path: file.path,
      format,
      scope,
      reach: scope,
      scoped: scope !== 'both',
      body,
      anchors: this.anchors.map((anchor) => ({ ...anchor, scope })),
      references: this.links.references.map((reference) => ({ ...reference, scope })),
      artifact: { ...parts, links: this.links.links, prose: this.prose },
    });
  }

  /** A file that does not parse stays a node, and stays hidden if it seems to ask for that. */
  broken(content: JsonObject = {}, name?: string): Document {
    this.scope = intersectionOf([this.scope, scopeInText(this.file.text)]);
    return { ...this.finish({ content }, name), broken: true };
  }

  /** The key set is open, so a standard key with a value of another shape is the user's own. */
  private isStandard(key: string, value: Json): boolean {
    if (TEXT_KEYS.test(key)) return isScalar(value);
    if (/^tags$/i.test(key)) return isFlat(value);
    if (/^date$/i.test(key)) return isScalar(value) && parseDate(String(value)) !== undefined;
    if (!/^context$/i.test(key) || Object.keys(objectOf(value)).length > 0) return false;
    return listOf(value).every(
      (entry) =>
        typeof entry === 'string' &&
        this.context.registry.typeNamed(/^([\w-]+)[/:]\S/.exec(entry)?.[1] ?? '') !== undefined,
    );
  }
}
