// The reference of the components, which the showroom and the guides both derive from them.
import { describeAttributes, type AttributeSpec } from '../core/attributes.js';
import {
  blocks,
  code,
  fence,
  heading,
  joined,
  paragraph,
  table,
  type Child,
} from '../core/elements.js';
import { yaml } from '../core/libraries.js';
import { toMarkdownText } from '../core/markdown.js';
import { capitalise } from '../core/words.js';
import { described } from '../passes/instructions/tag-reference.js';
import { CATALOGUE, COMPONENTS } from './catalogue.js';
import { CATEGORIES, common, ownAttributesOf, type Component } from './component.js';

function attributeTable(specs: readonly AttributeSpec[]): Child {
  const rows = specs.map(({ name, values, kind, description, ...spec }) => [
    code(name),
    values ? joined(values.map(code)) : kind === 'boolean' ? 'flag' : kind,
    spec.default !== undefined && code(String(spec.default)),
    described(description),
  ]);
  return table(['Attribute', 'Values', 'Default', 'Meaning'], rows);
}

export function commonAttributes(): Child {
  return attributeTable(describeAttributes(common));
}

/** The attributes of a component, then each of its parts with theirs. */
export function attributesWithParts(component: Component): Child {
  const parts = [...COMPONENTS.values()].filter(({ parents }) => parents?.includes(component.name));
  return [
    attributeTable(ownAttributesOf(component)),
    parts.map((part) => [
      paragraph(code(part.name), ': ', described(part.description)),
      attributeTable(ownAttributesOf(part)),
    ]),
  ];
}

function entryOf(component: Component): Child {
  const { name, description, parents, examples = {} } = component;
  // Where a table lists the variants, the shortest example teaches as much as the longest.
  const [example] = Object.values(examples).sort((a, b) => a.length - b.length);
  return [
    heading(2, name),
    paragraph(
      described(description),
      parents && [' It stands in ', joined(parents.map(code)), '.'],
    ),
    attributeTable(ownAttributesOf(component)),
    example && fence(example, 'pug'),
  ];
}

function fragment(id: string, title: string, description: string, body: Child): [string, string] {
  const keys = yaml().stringify(
    { id, type: 'fragment', tags: ['uidsl'], title, description },
    { lineWidth: 0 },
  );
  const head = `---\n# Written by "pnpm guides". Do not edit.\n${keys}---`;
  return [`fragments/uidsl/${id}.mdoc`, `${head}\n\n${toMarkdownText(blocks(body))}\n`];
}

/** The text of each fragment about components, by its path under `instructions/`. */
export function componentFragments(): Map<string, string> {
  const categories = CATEGORIES.map((category) => {
    const components = CATALOGUE[category];
    const names = components.map(({ name }) => name).join(', ');
    const title = `Wireframe components: ${category}`;
    return fragment(category, title, `${capitalise(names)}.`, components.map(entryOf));
  });
  const description = 'What every wireframe component takes.';
  return new Map([
    fragment('common', 'Common attributes', description, commonAttributes()),
    ...categories,
  ]);
}
