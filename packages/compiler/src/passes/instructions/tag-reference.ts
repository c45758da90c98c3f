import { childTags } from '../../core/ast-walker.js';
import { code, heading, joined, nodesOf, paragraph, table } from '../../core/elements.js';
import type { Child } from '../../core/elements.js';
import type { Registry } from '../../core/registry.js';
import type { TagProcessor } from '../../core/tag-processor.js';
import type { Content, Tag } from '../../core/tag.js';
import { readChild } from '../../processors/instructions/tag-page.js';
import { defaultOf, SIGNATURE_KEY, signatureOf, valuesOf } from './signature.js';

export interface ReferenceContext {
  registry: Registry;
  /** The page's root tag, which may add notes on attributes and say how many children fit. */
  root: Tag<{ children?: string[] | undefined }> | undefined;
  /** A tag's name: a link on the site, and plain code in a bundle. */
  mention(name: string): Child;
}

/** A declaration's description, whose only markup is `code`. */
export function described(text: string | undefined): Child {
  return text?.split('`').map((part, index) => (index % 2 === 1 ? code(part) : part));
}

function attributeRows(name: string, { registry, root }: ReferenceContext): Child[][] {
  const notes = root ? childTags(root, 'property') : [];
  return registry.attributesOf(name).map((attribute) => {
    const fallback = defaultOf(attribute);
    const own = notes.filter((note) => note.id === attribute.name);
    const meanings = [
      attribute.description,
      ...own.map(({ attributes: { description } }) => description),
    ].filter((text) => typeof text === 'string');
    const bodies = own.map((note) => note.children).filter((body) => body.length > 0);
    return [
      [code(attribute.name), attribute.required && ' (required)'],
      [valuesOf(attribute), fallback !== undefined && `; default ${fallback}`],
      joined([...meanings.map(described), ...bodies], '. '),
    ];
  });
}

/** All that may stand below a tag, so that the page of a root is enough to write its document. */
function descendantsOf(name: string, registry: Registry): TagProcessor<unknown>[] {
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

function childRows(name: string, context: ReferenceContext): Child[][] {
  const { registry, root } = context;
  const descendants = descendantsOf(name, registry);
  const inside = new Set([name, ...descendants.map((tag) => tag.name)]);
  const counts = (root?.attributes.children ?? []).map(readChild);
  return descendants.map((tag) => {
    const count = counts.find((entry) => entry?.name === tag.name)?.count;
    const signature = signatureOf(tag.name, registry);
    return [
      [context.mention(tag.name), count && ` (${count})`],
      tag.parents?.filter((parent) => inside.has(parent)).join(', '),
      signature && code(signature),
    ];
  });
}

function placeOf({ parents, inline }: TagProcessor<unknown>, context: ReferenceContext): Child {
  if (!parents) return inline ? 'Stands anywhere, also in a sentence.' : 'Stands anywhere.';
  const places = parents.map((parent) =>
    parent === 'document' ? 'the top level of a file' : context.mention(parent),
  );
  return ['Stands in: ', joined(places), '.'];
}

/** The part of a tag's page that its declaration gives: parents, attributes and children. */
export function tagReference(tag: TagProcessor<unknown>, context: ReferenceContext): Content[] {
  const attributes = attributeRows(tag.name, context);
  const children = childRows(tag.name, context);
  const older = Object.entries(tag.older ?? {}).map(([from, to]) => [
    code(from),
    ' for ',
    code(to),
  ]);
  return nodesOf([
    paragraph(placeOf(tag, context)),
    attributes.length > 0 && heading(2, 'Attributes'),
    table(['Name', 'Value', 'Meaning'], attributes),
    older.length > 0 && paragraph('Older names: ', joined(older), '.'),
    children.length > 0 && [
      heading(2, 'Children'),
      table(['Tag', 'In', 'Attributes'], children),
      children.some(([, , signature]) => signature) && paragraph(described(SIGNATURE_KEY)),
    ],
  ]);
}
