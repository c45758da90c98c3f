// A tag that declares `scopeFrom` is hidden wherever its target is, as a criterion is with its
// requirement. The target may be in another file, so this is settled when the spec is linked.
import { isParent } from '../core/ast-walker.js';
import type { Document } from '../core/document.js';
import { getOutline } from '../core/outline.js';
import { comparePositions, type Position } from '../core/position.js';
import { intersectScopes, mergeScopes, type Scope } from '../core/scope.js';
import { Spec, type SpecParts } from '../core/spec.js';
import type { Content, Tag } from '../core/tag.js';

/** The narrower scope of each tag whose target is hidden from some of its readers, by its key. */
function findNarrowedTags(document: Document, spec: Spec): Map<number, Scope> {
  const outline = getOutline(document);
  const narrowed = new Map<number, Scope>();
  for (const { tag } of outline.items) {
    const attribute = spec.registry.tags.get(tag.name)?.scopeFrom;
    if (attribute === undefined) continue;
    const scopes = outline
      .getTagReferences(tag.key, attribute === 'ref' ? tag.name : attribute)
      .map((each) => {
        const { target } = spec.registry.resolvers.get(each.form)?.(each, document, spec) ?? {};
        return target?.tag?.scope ?? target?.document?.reach ?? 'both';
      });
    const scope = intersectScopes([tag.scope, ...scopes]);
    if (scope !== tag.scope) narrowed.set(tag.key, scope);
  }
  return narrowed;
}

/** A copy of the document with these scopes, which pass down to all that has none of its own. */
function withScopes(document: Document, narrowed: ReadonlyMap<number, Scope>): Document {
  const scopeByKey = new Map<number | undefined, Scope>();
  const headings: { at: Position; scope: Scope }[] = [];
  const copy = (nodes: readonly Content[], inherited: Scope | undefined): Content[] =>
    nodes.map((node) => {
      if (node.type === 'heading' && node.position && inherited) {
        headings.push({ at: node.position.start, scope: inherited });
      }
      if (node.type === 'tag') return copyTag(node, inherited);
      return isParent(node)
        ? ({ ...node, children: copy(node.children, inherited) } as Content)
        : node;
    });
  const copyTag = (tag: Tag, inherited: Scope | undefined): Tag => {
    const passed = tag.attributeAt.scope ? undefined : inherited;
    const own = narrowed.get(tag.key);
    const scope = own && passed ? intersectScopes([own, passed]) : (own ?? passed);
    scopeByKey.set(tag.key, scope ?? tag.scope);
    return { ...tag, scope: scope ?? tag.scope, children: copy(tag.children, scope) };
  };
  const body = copy(document.body, undefined);
  return {
    ...document,
    body,
    references: document.references.map((reference) => ({
      ...reference,
      scope: scopeByKey.get(reference.holder) ?? reference.scope,
    })),
    anchors: document.anchors.map((anchor) => ({
      ...anchor,
      scope:
        headings.find(({ at }) => comparePositions(at, anchor.at) === 0)?.scope ?? anchor.scope,
    })),
    reach: mergeScopes([document.scope, ...scopeByKey.values()]),
    scoped: true,
    // The file has not changed, but the outputs that were cached for it must not be used.
    stamp: `${document.stamp ?? ''} ${[...narrowed].join()}`,
  };
}

export function narrowDependentScopes(parts: SpecParts): readonly Document[] {
  if (!parts.documents.some(({ scoped }) => scoped)) return parts.documents;
  const spec = new Spec(parts);
  const documents = parts.documents.map((document) => {
    let narrowed: Map<number, Scope>;
    try {
      narrowed = findNarrowedTags(document, spec);
    } catch {
      // Linking runs the same resolver, and reports that it throws.
      return document;
    }
    return narrowed.size > 0 ? withScopes(document, narrowed) : document;
  });
  // A tag that was narrowed may be the target of another.
  const isSettled = documents.every((document, index) => document === parts.documents[index]);
  return isSettled ? documents : narrowDependentScopes({ ...parts, documents });
}
