// Link definitions (`[label]: url`) hold across the tags of a file, but only within their scope.
// In a `.mdoc` file each link by reference gets a placeholder, which is resolved once scopes are known.
import type { Definition, Image, Link } from 'mdast';
import { isParent } from '../../core/ast-walker.js';
import type { Document } from '../../core/document.js';
import { addTo } from '../../core/order.js';
import { plainText } from '../../core/plain-text.js';
import type { Position } from '../../core/position.js';
import type { Registry } from '../../core/registry.js';
import { intersectScopes, type Scope } from '../../core/scope.js';
import type { Content, Tag } from '../../core/tag.js';

/** Starts the URL of a link whose definition is still to be chosen. It is no character of text. */
const PLACEHOLDER = '\ufdd2';

/** What markdown-it keeps for each label, which it has put in upper case. */
export type DefinitionTable = Record<string, { href: string; title: string }>;

/** A table that answers on demand, since a file may have thousands of labels and of bodies. */
export function createPlaceholders(labels: ReadonlySet<string>): DefinitionTable {
  return new Proxy<DefinitionTable>(
    {},
    {
      get: (_, label: string) =>
        labels.has(label) ? { href: PLACEHOLDER + label, title: '' } : undefined,
    },
  );
}

/** The nodes that mark where definitions stand, so that they take the scope of that place. */
export function toDefinitionNodes(table: DefinitionTable, at: Position): Definition[] {
  return Object.entries(table).map(([identifier, { href, title }]) => ({
    type: 'definition',
    identifier,
    url: href,
    title: title || undefined,
    position: { start: at, end: at },
  }));
}

interface Place {
  scope: Scope;
  /** The tag that it takes its scope from, if linking can still narrow that, as for a criterion. */
  dependent?: Tag | undefined;
}

/** An included file has labels of its own. */
function getKey(node: Content, label: string): string {
  const start: Position | undefined = node.position?.start;
  return `${start?.file ?? ''}\n${label}`;
}

function isUsable(definition: Place, use: Place): boolean {
  return (
    intersectScopes([definition.scope, use.scope]) === use.scope &&
    (definition.dependent === undefined || definition.dependent === use.dependent)
  );
}

/** A link without a usable definition is the text that was typed, as it is in Markdown. */
function toText(node: Link | Image, label: string): Content[] {
  const inner =
    node.type === 'link' ? node.children : [{ type: 'text', value: node.alt ?? '' } as const];
  const letters = (text: string): string => text.toUpperCase().replace(/[^\p{L}\p{N}]/gu, '');
  const suffix = letters(plainText(inner)) === letters(label) ? '' : `[${label.toLowerCase()}]`;
  return [
    { type: 'text', value: node.type === 'link' ? '[' : '![' },
    ...inner,
    { type: 'text', value: `]${suffix}` },
  ];
}

/**
 * Replaces nodes of a tree, children first, and tells `replace` where each node stands. That
 * returns undefined to leave the node.
 */
function replaceNodes(
  nodes: Content[],
  place: Place,
  registry: Registry,
  replace: (node: Content, place: Place) => Content[] | undefined,
): Content[] {
  let result: Content[] | undefined;
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index] as Content;
    if (isParent(node)) {
      const parent: { children: Content[] } = node;
      const inner = node.type === 'tag' ? getPlaceInside(node, place, registry) : place;
      parent.children = replaceNodes(parent.children, inner, registry, replace);
    }
    const replacement = replace(node, place);
    if (replacement) result ??= nodes.slice(0, index);
    if (result) for (const each of replacement ?? [node]) result.push(each);
  }
  return result ?? nodes;
}

function getPlaceInside(tag: Tag, outer: Place, registry: Registry): Place {
  const isDependent = registry.tags.get(tag.name)?.scopeFrom !== undefined;
  const inherited = tag.attributeAt.scope ? undefined : outer.dependent;
  return { scope: tag.scope, dependent: isDependent ? tag : inherited };
}

/** Gives each link the first definition that all of its readers may see, and removes the definitions. */
export function resolveDefinitions(document: Document, registry: Registry): void {
  const top: Place = { scope: document.scope };
  const definitions = new Map<string, { node: Definition; place: Place }[]>();
  const body = replaceNodes(document.body, top, registry, (node, place) => {
    if (node.type !== 'definition') return undefined;
    addTo(definitions, getKey(node, node.identifier), { node, place });
    return [];
  });
  document.body = replaceNodes(body, top, registry, (node, place) => {
    if (node.type !== 'link' && node.type !== 'image') return undefined;
    const isPlaceholder = node.url.startsWith(PLACEHOLDER);
    const label = isPlaceholder ? node.url.slice(PLACEHOLDER.length) : node.data?.definition;
    if (label === undefined) return undefined;
    const candidates = definitions.get(getKey(node, label));
    // A plugin's reader may have left the definition out of the document. The link then stands.
    if (!candidates && !isPlaceholder) return undefined;
    const found = candidates?.find((each) => isUsable(each.place, place));
    return found
      ? [{ ...node, url: found.node.url, title: found.node.title }]
      : toText(node, label);
  });
}
