// The steps that the readers of all four artifact formats share: reading the header, resolving the
// id and building the document.
import { parseDate } from '../../../core/dates.js';
import { createDocument, type Anchor, type Document, type Format } from '../../../core/document.js';
import { toArray, type Json, type JsonObject } from '../../../core/json.js';
import type { Position } from '../../../core/position.js';
import type { ReadContext, SourceFile } from '../../../core/reader.js';
import { intersectScopes, type Scope } from '../../../core/scope.js';
import type { Content } from '../../../core/tag.js';
import { humanise } from '../../../core/words.js';
import { guessScopeFromText, parseFileScope } from '../../../readers/syntax/file-scope.js';
import { readHeader, type Header } from '../../../readers/syntax/header.js';
import type { ParsedData } from '../../../readers/syntax/yaml.js';
import type { Artifact } from './artifact.js';
import {
  findKeyIgnoringCase,
  getWrittenScalar,
  isFlat,
  isScalar,
  omit,
  pick,
  toJsonObject,
} from './data.js';
import { resolveArtifactId } from './identity.js';
import { LinkCollector } from './link-collector.js';

const TEXT_KEYS = /^(?:type|id|title|status|domain|description|category|author)$/i;

/** An artifact while it is being read. */
export class ArtifactDraft {
  readonly anchors: Anchor[] = [];
  readonly prose: Artifact['prose'] = new Map();
  fields: Header['fields'] = { tags: [], meta: {}, keyAt: {} };
  scope: Scope = 'both';
  body: Content[] = [];
  private header: ParsedData | undefined;
  private readonly anchorCounts = new Map<string, number>();

  constructor(
    readonly file: SourceFile,
    readonly format: Format,
    readonly type: string,
    readonly context: ReadContext,
    readonly links = new LinkCollector(file.text),
  ) {}

  /** Reads the standard keys, and returns the data without them. */
  readHeader(data: ParsedData): ParsedData {
    const standard = pick(data.value, (key, value) => this.isStandardKey(key, value));
    this.header = { ...data, value: standard };
    const { fields, references } = readHeader(this.header, this.context.report);
    this.fields = fields;
    for (const reference of references) {
      // Many projects name their domains without writing a document for each.
      this.links.refer(
        reference.kind === 'domain' ? { ...reference, missing: 'ignore' } : reference,
      );
    }
    const key = findKeyIgnoringCase(data.value, 'scope') ?? 'scope';
    const scope = parseFileScope(
      toJsonObject(data.value)[key],
      data.keyAt([key]),
      this.context.report,
    );
    if (scope) this.scope = scope;
    const used = [...Object.keys(standard), ...(scope ? [key] : [])];
    return { ...data, value: omit(data.value, ...used) };
  }

  /**
   * Adds an anchor that `#item` references can point at, and returns it. A number is appended if
   * the anchor is taken.
   */
  anchor(wanted: string, kind: string, title: string, at: Position): string {
    const base = wanted || kind;
    let anchor = base;
    while (this.anchorCounts.has(anchor)) {
      const count = (this.anchorCounts.get(base) ?? 0) + 1;
      this.anchorCounts.set(base, count);
      anchor = `${base}-${count}`;
    }
    this.anchorCounts.set(anchor, 0);
    this.anchors.push({ anchor, kind, title, at, scope: 'both' });
    return anchor;
  }

  /** Builds the document. `name` is the fallback for a missing title. */
  finish(parts: Omit<Artifact, 'links' | 'prose'>, name?: string): Document {
    const { type, format, scope, fields, body, file } = this;
    const id = resolveArtifactId(
      getWrittenScalar(this.header, 'id'),
      type,
      file.path,
      this.context,
    );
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

  /**
   * Builds the document of a file that does not parse. The file stays in the graph, and stays
   * hidden if its text seems to set a scope.
   */
  finishBroken(content: JsonObject = {}, name?: string): Document {
    this.scope = intersectScopes([this.scope, guessScopeFromText(this.file.text)]);
    return { ...this.finish({ content }, name), broken: true };
  }

  /**
   * Users may add any key, so a standard key whose value has an unexpected shape is treated as the
   * user's own.
   */
  private isStandardKey(key: string, value: Json): boolean {
    if (TEXT_KEYS.test(key)) return isScalar(value);
    if (/^tags$/i.test(key)) return isFlat(value);
    if (/^date$/i.test(key)) return isScalar(value) && parseDate(String(value)) !== undefined;
    if (!/^context$/i.test(key) || Object.keys(toJsonObject(value)).length > 0) return false;
    return toArray(value).every(
      (entry) =>
        typeof entry === 'string' &&
        this.context.registry.typeNamed(/^([\w-]+)[/:]\S/.exec(entry)?.[1] ?? '') !== undefined,
    );
  }
}
