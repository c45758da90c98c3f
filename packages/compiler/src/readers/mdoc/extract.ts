// Checks a document's tags against their declarations, and collects its scopes and references.
import { isParent } from '../../core/ast-walker.js';
import { crash } from '../../core/diagnostic.js';
import type { Document } from '../../core/document.js';
import { listOf } from '../../core/json.js';
import { shifted } from '../../core/position.js';
import type { Reference } from '../../core/reference.js';
import { unionOf, type Scope } from '../../core/scope.js';
import { didYouMean, nearest } from '../../core/suggest.js';
import type { ParseContext, TagProcessor } from '../../core/tag-processor.js';
import { positionOf, type Content, type Tag } from '../../core/tag.js';
import { referLinks } from '../../graph/links.js';
import { checkAttributes, renameAttribute } from './attribute-values.js';
import { resolveDefinitions } from './definitions.js';
import { Identities } from './identities.js';
import { checkParent } from './parents.js';
import { NATIVE_TAGS, type Reading } from './reading.js';
import { frontMatterScope, ownScope } from './scopes.js';

type Unplaced = Parameters<ParseContext['refer']>[0];

/** Tags that stand only to carry a scope, and that the tags in them do not count as a parent. */
const WRAPPERS = new Set([...NATIVE_TAGS, 'include', '']);

class Extraction {
  private readonly identities: Identities;
  private readonly roots: Tag[];
  private readonly manyRoots: boolean;
  private readonly fileScope: Scope;
  private readonly scopes = new Set<Scope>();
  /** The anchor of each tag, or of the nearest one around it, by its key. */
  private readonly anchors: (string | undefined)[] = [];
  /** Children before their parent, so that a tag's checks find its children ready. */
  private readonly finished: Tag[] = [];
  private hasDefinitions = false;

  constructor(
    private readonly document: Document,
    private readonly rootName: string,
    private readonly reading: Reading,
  ) {
    this.identities = new Identities(document, reading);
    this.fileScope = frontMatterScope(document, reading.report);
    this.manyRoots = reading.registry.types.get(rootName)?.manyRoots === true;
    this.roots = document.body.filter(
      (node): node is Tag => node.type === 'tag' && node.name === rootName,
    );
  }

  async run(): Promise<void> {
    const { document, reading } = this;
    const roots = this.manyRoots ? this.roots : this.roots.slice(0, 1);
    // A root with a slip in its name still keeps what stands around it from the wrong audience.
    const meant =
      roots.length > 0 ? roots : document.body.filter((node) => this.looksLikeRoot(node));
    const rootScopes = meant.map((root) => ownScope(root, reading.report) ?? this.fileScope);
    document.scope = meant.length > 0 ? unionOf(rootScopes) : this.fileScope;
    for (const reference of document.references) reference.scope = document.scope;
    this.visit(document.body, undefined, undefined);
    if (this.hasDefinitions) resolveDefinitions(document, reading.registry);
    this.identities.anchorHeadings();
    for (const tag of this.finished) {
      try {
        const parsed = reading.registry.tags.get(tag.name)?.parse?.(tag, this.contextOf(tag));
        if (parsed !== undefined) tag.parsed = await parsed;
      } catch (error) {
        reading.report(crash(`Reading the ${tag.name} tag`, error, tag.at));
      }
    }
    referLinks(document.body, (link, holder) => this.refer(link, holder), reading.registry);
    const scopes = [document.scope, ...this.scopes];
    document.reach = unionOf(scopes);
    document.scoped = scopes.some((scope) => scope !== 'both');
  }

  private looksLikeRoot(node: Content): node is Tag {
    if (node.type !== 'tag') return false;
    const { tags, types } = this.reading.registry;
    if (!tags.has(node.name)) return nearest(node.name, [this.rootName]).length > 0;
    return types.has(node.name) && tags.get(node.name)?.parents?.join() === 'document';
  }

  private visit(nodes: readonly Content[], around: Tag | undefined, parent: Tag | undefined): void {
    for (const node of nodes) {
      if (node.type === 'tag') this.visitTag(node, around, parent);
      else if (node.type === 'definition') this.hasDefinitions = true;
      else if (isParent(node)) this.visit(node.children, around, parent);
    }
  }

  private visitTag(tag: Tag, around: Tag | undefined, parent: Tag | undefined): void {
    tag.key = this.anchors.push(undefined) - 1;
    const isRoot = around === undefined && tag.name === this.rootName;
    const inherited = around?.scope ?? (isRoot ? this.fileScope : this.document.scope);
    tag.scope = ownScope(tag, this.reading.report) ?? inherited;
    this.scopes.add(tag.scope);
    if (tag.attributeAt.scope) delete tag.attributes.scope;

    const isWrapper = WRAPPERS.has(tag.name);
    const processor = this.reading.registry.tags.get(tag.name);
    if (isWrapper) tag.attributes = {};
    else if (processor) this.declare(tag, parent, processor, isRoot);
    else this.reportUnknown(tag);
    this.anchors[tag.key] = tag.anchor ?? (around && this.anchors[around.key]);
    if (processor && !isWrapper) this.referAttributes(tag);
    this.visit(tag.children, tag, isWrapper ? parent : tag);
    this.finished.push(tag);
  }

  private declare(
    tag: Tag,
    parent: Tag | undefined,
    processor: TagProcessor<unknown>,
    isRoot: boolean,
  ): void {
    const { reading } = this;
    const extraRoot = isRoot && !this.manyRoots && tag !== this.roots[0];
    checkParent(tag, parent, { rootName: this.rootName, extraRoot }, reading);
    for (const [from, to] of Object.entries(processor.older ?? {})) {
      if (!(from in tag.attributes) || to in tag.attributes) continue;
      reading.report({
        code: 'older-spelling',
        at: positionOf(tag, from),
        message: `"${from}" is the older name of this attribute.`,
        hint: `Write ${to}="${String(tag.attributes[from])}".`,
        fix: { from, to },
      });
      renameAttribute(tag, from, to);
    }
    if (isRoot && this.roots.length === 1 && this.manyRoots) tag.attributes.id ??= this.document.id;
    processor.normalise?.(
      tag,
      reading.report,
      (name) => reading.written.get(positionOf(tag, name))?.text,
    );
    checkAttributes(tag, reading);
    if (!isRoot || this.manyRoots) this.identities.nameItem(tag, parent, processor);
    else if (this.rootName === this.document.type) this.identities.nameRoot(tag);
  }

  private reportUnknown(tag: Tag): void {
    const { registry, report } = this.reading;
    const names = [...registry.tags.keys(), ...NATIVE_TAGS];
    const advice = didYouMean(tag.name, names, '"starspec get starspec/help" lists the tags.');
    report({
      code: 'unknown-tag',
      at: tag.at,
      message: `No tag is named "${tag.name}".`,
      ...advice,
    });
    tag.faulty = true;
    const id = tag.attributes.id ?? tag.attributes.name;
    if (typeof id === 'string') tag.id = id;
  }

  private referAttributes(tag: Tag): void {
    for (const { name, expects } of this.reading.registry.attributesOf(tag.name)) {
      if (!expects) continue;
      const at = positionOf(tag, name);
      const written = this.reading.written.get(at);
      const kind = name === 'ref' ? tag.name : name;
      let from = 0;
      for (const text of listOf(tag.attributes[name])) {
        if (typeof text !== 'string' || text === '') continue;
        const index = written?.text.includes('\n') ? -1 : (written?.text.indexOf(text, from) ?? -1);
        const textAt = written && index !== -1 ? shifted(written.at, index) : undefined;
        if (textAt) from = index + text.length;
        const { form, types, missing, otherwise } = expects;
        this.refer({ form, types, missing, otherwise, kind, text, at, textAt }, tag);
      }
    }
  }

  private refer(unplaced: Unplaced, holder: Tag | undefined): number {
    const { references, scope } = this.document;
    const reference: Reference = Object.assign(unplaced, {
      key: references.length,
      scope: holder?.scope ?? scope,
      holder: holder?.key,
      from: holder && this.anchors[holder.key],
    });
    return references.push(reference) - 1;
  }

  private contextOf(tag: Tag): ParseContext {
    const { config, report, readText } = this.reading;
    const refer = (reference: Unplaced): void => void this.refer({ ...reference }, tag);
    return { path: this.document.path, config, report, readText, refer };
  }
}

export function extract(document: Document, rootName: string, reading: Reading): Promise<void> {
  return new Extraction(document, rootName, reading).run();
}
