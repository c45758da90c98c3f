import { childTags } from '../../core/ast-walker.js';
import type { Registry } from '../../core/registry.js';
import type { TagProcessor } from '../../core/tag-processor.js';
import type { Content, Tag } from '../../core/tag.js';
import { code, heading, joinChildren, paragraph, table } from '../../render/elements.js';
import { renderCodeSpans } from '../../render/item-parts.js';
import { toNodes, type Child } from '../../render/markdown/children.js';
import {
  describeAttributeValues,
  formatAttributeDefault,
  formatTagSignature,
  SIGNATURE_LEGEND,
} from './signature.js';
import { parseChildEntry } from './tag-page.js';

export interface TagReferenceContext {
  registry: Registry;
  /**
   * The page's root tag, which may add notes on attributes and say how many of each child are
   * allowed.
   */
  root: Tag<{ children?: string[] | undefined }> | undefined;
  /** Renders a tag's name, as a link on the site and as plain code in a bundle. */
  mention(name: string): Child;
}

function buildAttributeRows(name: string, { registry, root }: TagReferenceContext): Child[][] {
  const notes = root ? childTags(root, 'property') : [];
  return registry.attributesOf(name).map((attribute) => {
    const fallback = formatAttributeDefault(attribute);
    const own = notes.filter((note) => note.id === attribute.name);
    const meanings = [
      attribute.description,
      ...own.map(({ attributes: { description } }) => description),
    ].filter((text) => typeof text === 'string');
    const bodies = own.map((note) => note.children).filter((body) => body.length > 0);
    return [
      [code(attribute.name), attribute.required && ' (required)'],
      [describeAttributeValues(attribute), fallback !== undefined && `; default ${fallback}`],
      joinChildren([...meanings.map(renderCodeSpans), ...bodies], '. '),
    ];
  });
}

/**
 * Finds every tag that may be nested in a tag at any depth, so that a root tag's page is enough to
 * write its document.
 */
function findDescendantTags(name: string, registry: Registry): TagProcessor<unknown>[] {
  const found = new Map<string, TagProcessor<unknown>>();
  const visit = (parent: string): void => {
    for (const child of registry.childrenOf(parent)) {
      if (child.name === name || found.has(child.name)) continue;
      found.set(child.name, child);
      visit(child.name);
    }
  };
  visit(name);
  return [...found.values()];
}

function buildChildRows(name: string, context: TagReferenceContext): Child[][] {
  const { registry, root } = context;
  const descendants = findDescendantTags(name, registry);
  const inside = new Set([name, ...descendants.map((tag) => tag.name)]);
  const counts = (root?.attributes.children ?? []).map(parseChildEntry);
  return descendants.map((tag) => {
    const count = counts.find((entry) => entry?.name === tag.name)?.count;
    const signature = formatTagSignature(tag.name, registry);
    return [
      [context.mention(tag.name), count && ` (${count})`],
      tag.parents?.filter((parent) => inside.has(parent)).join(', '),
      signature && code(signature),
    ];
  });
}

function describeParents(
  { parents, inline }: TagProcessor<unknown>,
  context: TagReferenceContext,
): Child {
  if (!parents) return inline ? 'Stands anywhere, also in a sentence.' : 'Stands anywhere.';
  const places = parents.map((parent) =>
    parent === 'document' ? 'the top level of a file' : context.mention(parent),
  );
  return ['Stands in: ', joinChildren(places), '.'];
}

/**
 * Renders the part of a tag's page that comes from its declaration: parents, attributes and
 * children.
 */
export function renderTagReference(
  tag: TagProcessor<unknown>,
  context: TagReferenceContext,
): Content[] {
  const attributes = buildAttributeRows(tag.name, context);
  const children = buildChildRows(tag.name, context);
  const older = Object.entries(tag.older ?? {}).map(([from, to]) => [
    code(from),
    ' for ',
    code(to),
  ]);
  return toNodes([
    paragraph(describeParents(tag, context)),
    attributes.length > 0 && heading(2, 'Attributes'),
    table(['Name', 'Value', 'Meaning'], attributes),
    older.length > 0 && paragraph('Older names: ', joinChildren(older), '.'),
    children.length > 0 && [
      heading(2, 'Children'),
      table(['Tag', 'In', 'Attributes'], children),
      children.some(([, , signature]) => signature) && paragraph(renderCodeSpans(SIGNATURE_LEGEND)),
    ],
  ]);
}
