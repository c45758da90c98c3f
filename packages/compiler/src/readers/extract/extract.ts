// Checks a document's tags against their declarations, and collects its scopes and references.
import { isParent } from '../../core/ast-walker.js';
import { toInternalError } from '../../core/diagnostic.js';
import type { Document } from '../../core/document.js';
import { toArray } from '../../core/json.js';
import { shiftPosition } from '../../core/position.js';
import type { Reference } from '../../core/reference.js';
import { mergeScopes, type Scope } from '../../core/scope.js';
import { findClosestMatches, suggestCorrection } from '../../core/suggest.js';
import type { ParseContext, TagProcessor } from '../../core/tag-processor.js';
import { getAttributePosition, type Content, type Tag } from '../../core/tag.js';
import { registerLinkReferences } from '../syntax/links.js';
import { checkAttributes, renameAttribute } from './attribute-values.js';
import { resolveDefinitions } from './definitions.js';
import { NATIVE_TAGS, type ExtractionState } from './extraction-state.js';
import { IdAssigner } from './id-assigner.js';
import { checkParent } from './parents.js';
import { readFrontMatterScope, readOwnScope } from './scopes.js';

type ReferenceInput = Parameters<ParseContext['refer']>[0];

/**
 * Tags that remain only to carry a scope. They do not count as the parent of the tags inside them.
 */
const WRAPPERS = new Set([...NATIVE_TAGS, 'include', '']);

class TagExtractor {
  private readonly identities: IdAssigner;
  private readonly roots: Tag[];
  private readonly manyRoots: boolean;
  private readonly fileScope: Scope;
  private readonly scopes = new Set<Scope>();
  /** Indexed by tag key: the anchor of the tag, or else of its nearest ancestor that has one. */
  private readonly anchors: (string | undefined)[] = [];
  /**
   * The visited tags, children before their parent, so that a tag's `parse` runs after that of its
   * children.
   */
  private readonly finished: Tag[] = [];
  private hasDefinitions = false;

  constructor(
    private readonly document: Document,
    private readonly rootName: string,
    private readonly reading: ExtractionState,
  ) {
    this.identities = new IdAssigner(document, reading);
    this.fileScope = readFrontMatterScope(document, reading.report);
    this.manyRoots = reading.registry.types.get(rootName)?.manyRoots === true;
    this.roots = document.body.filter(
      (node): node is Tag => node.type === 'tag' && node.name === rootName,
    );
  }

  async run(): Promise<void> {
    const { document, reading } = this;
    const roots = this.manyRoots ? this.roots : this.roots.slice(0, 1);
    // A root with a typo in its name still sets the document's scope, so that the content around it
    // does not reach the wrong audience.
    const intendedRoots =
      roots.length > 0 ? roots : document.body.filter((node) => this.looksLikeRoot(node));
    const rootScopes = intendedRoots.map(
      (root) => readOwnScope(root, reading.report) ?? this.fileScope,
    );
    document.scope = intendedRoots.length > 0 ? mergeScopes(rootScopes) : this.fileScope;
    for (const reference of document.references) reference.scope = document.scope;
    this.visit(document.body, undefined, undefined);
    if (this.hasDefinitions) resolveDefinitions(document, reading.registry);
    this.identities.anchorHeadings();
    for (const tag of this.finished) {
      try {
        const parsed = reading.registry.tags
          .get(tag.name)
          ?.parse?.(tag, this.createParseContext(tag));
        if (parsed !== undefined) tag.parsed = await parsed;
      } catch (error) {
        reading.report(toInternalError(`Reading the ${tag.name} tag`, error, tag.at));
      }
    }
    registerLinkReferences(
      document.body,
      (link, owner) => this.refer(link, owner),
      reading.registry,
    );
    const scopes = [document.scope, ...this.scopes];
    document.reach = mergeScopes(scopes);
    document.scoped = scopes.some((scope) => scope !== 'both');
  }

  private looksLikeRoot(node: Content): node is Tag {
    if (node.type !== 'tag') return false;
    const { tags, types } = this.reading.registry;
    if (!tags.has(node.name)) return findClosestMatches(node.name, [this.rootName]).length > 0;
    return types.has(node.name) && tags.get(node.name)?.parents?.join() === 'document';
  }

  private visit(
    nodes: readonly Content[],
    enclosing: Tag | undefined,
    parent: Tag | undefined,
  ): void {
    for (const node of nodes) {
      if (node.type === 'tag') this.visitTag(node, enclosing, parent);
      else if (node.type === 'definition') this.hasDefinitions = true;
      else if (isParent(node)) this.visit(node.children, enclosing, parent);
    }
  }

  private visitTag(tag: Tag, enclosing: Tag | undefined, parent: Tag | undefined): void {
    tag.key = this.anchors.push(undefined) - 1;
    const isRoot = enclosing === undefined && tag.name === this.rootName;
    const inherited = enclosing?.scope ?? (isRoot ? this.fileScope : this.document.scope);
    tag.scope = readOwnScope(tag, this.reading.report) ?? inherited;
    this.scopes.add(tag.scope);
    if (tag.attributeAt.scope) delete tag.attributes.scope;

    const isWrapper = WRAPPERS.has(tag.name);
    const processor = this.reading.registry.tags.get(tag.name);
    if (isWrapper) tag.attributes = {};
    else if (processor) this.checkTag(tag, parent, processor, isRoot);
    else this.reportUnknown(tag);
    this.anchors[tag.key] = tag.anchor ?? (enclosing && this.anchors[enclosing.key]);
    if (processor && !isWrapper) this.referAttributes(tag);
    this.visit(tag.children, tag, isWrapper ? parent : tag);
    this.finished.push(tag);
  }

  private checkTag(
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
        at: getAttributePosition(tag, from),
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
      (name) => reading.written.get(getAttributePosition(tag, name))?.text,
    );
    checkAttributes(tag, reading);
    if (!isRoot || this.manyRoots) this.identities.nameItem(tag, parent, processor);
    else if (this.rootName === this.document.type) this.identities.nameRoot(tag);
  }

  private reportUnknown(tag: Tag): void {
    const { registry, report } = this.reading;
    const names = [...registry.tags.keys(), ...NATIVE_TAGS];
    const advice = suggestCorrection(
      tag.name,
      names,
      '"starspec get starspec/all-guides" lists the tags.',
    );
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
      const at = getAttributePosition(tag, name);
      const written = this.reading.written.get(at);
      const kind = name === 'ref' ? tag.name : name;
      let from = 0;
      for (const text of toArray(tag.attributes[name])) {
        if (typeof text !== 'string' || text === '') continue;
        const index = written?.text.includes('\n') ? -1 : (written?.text.indexOf(text, from) ?? -1);
        const textAt = written && index !== -1 ? shiftPosition(written.at, index) : undefined;
        if (textAt) from = index + text.length;
        const { form, types, missing, otherwise, hidesWithTarget } = expects;
        this.refer(
          { form, types, missing, otherwise, hidesWithTarget, kind, text, at, textAt },
          tag,
        );
      }
    }
  }

  private refer(input: ReferenceInput, owner: Tag | undefined): number {
    const { references, scope } = this.document;
    const reference: Reference = Object.assign(input, {
      key: references.length,
      scope: owner?.scope ?? scope,
      holder: input.from === undefined ? owner?.key : undefined,
      from: input.from ?? (owner && this.anchors[owner.key]),
    });
    return references.push(reference) - 1;
  }

  private createParseContext(tag: Tag): ParseContext {
    const { config, report, readText } = this.reading;
    const refer = (reference: ReferenceInput): void => void this.refer({ ...reference }, tag);
    const addAnchor: ParseContext['addAnchor'] = (part) =>
      this.identities.anchorPart({ ...part, scope: tag.scope });
    return { path: this.document.path, config, report, readText, refer, addAnchor };
  }
}

export function extractTags(
  document: Document,
  rootName: string,
  reading: ExtractionState,
): Promise<void> {
  return new TagExtractor(document, rootName, reading).run();
}
