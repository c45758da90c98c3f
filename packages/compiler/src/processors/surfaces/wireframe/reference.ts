// Generates the component reference for both the showroom and the guides.
import { describeAttributes, type AttributeSpec } from '../../../core/attributes.js';
import { loadYaml } from '../../../core/libraries.js';
import { capitalise } from '../../../core/words.js';
import { code, fence, heading, joinChildren, paragraph, table } from '../../../render/elements.js';
import { renderCodeSpans } from '../../../render/item-parts.js';
import { toBlockContent, type Child } from '../../../render/markdown/children.js';
import { writeMarkdown } from '../../../render/markdown/write.js';
import { CATEGORIES, common, getOwnComponentAttributes, type Component } from './base/component.js';
import { CATALOGUE, COMPONENTS } from './catalogue.js';

function renderAttributeTable(specs: readonly AttributeSpec[]): Child {
  const rows = specs.map(({ name, values, kind, description, ...spec }) => [
    code(name),
    values ? joinChildren(values.map(code)) : kind === 'boolean' ? 'flag' : kind,
    spec.default !== undefined && code(String(spec.default)),
    renderCodeSpans(description),
  ]);
  return table(['Attribute', 'Values', 'Default', 'Meaning'], rows);
}

export function renderCommonAttributes(): Child {
  return renderAttributeTable(describeAttributes(common));
}

/** Renders the attributes of a component, followed by each subcomponent and its attributes. */
export function renderComponentAttributes(component: Component): Child {
  const parts = [...COMPONENTS.values()].filter(({ parents }) => parents?.includes(component.name));
  return [
    renderAttributeTable(getOwnComponentAttributes(component)),
    parts.map((part) => [
      paragraph(code(part.name), ': ', renderCodeSpans(part.description)),
      renderAttributeTable(getOwnComponentAttributes(part)),
    ]),
  ];
}

function renderGuideEntry(component: Component): Child {
  const { name, description, parents, examples = {} } = component;
  // The shortest example is enough, because the attribute table already lists the variants.
  const [example] = Object.values(examples).sort((a, b) => a.length - b.length);
  return [
    heading(2, name),
    paragraph(
      renderCodeSpans(description),
      parents && [' It stands in ', joinChildren(parents.map(code)), '.'],
    ),
    renderAttributeTable(getOwnComponentAttributes(component)),
    example && fence(example, 'pug'),
  ];
}

function createFragment(
  id: string,
  title: string,
  description: string,
  body: Child,
): [string, string] {
  const keys = loadYaml().stringify(
    { id, type: 'fragment', tags: ['uidsl'], title, description },
    { lineWidth: 0 },
  );
  const head = `---\n# Written by "pnpm guides". Do not edit.\n${keys}---`;
  return [`fragments/uidsl/${id}.mdoc`, `${head}\n\n${writeMarkdown(toBlockContent(body))}\n`];
}

/** Returns the text of each component guide fragment, keyed by its path under `instructions/`. */
export function buildComponentFragments(): Map<string, string> {
  const categories = CATEGORIES.map((category) => {
    const components = CATALOGUE[category];
    const names = components.map(({ name }) => name).join(', ');
    const title = `Wireframe components: ${category}`;
    return createFragment(
      category,
      title,
      `${capitalise(names)}.`,
      components.map(renderGuideEntry),
    );
  });
  const description = 'What every wireframe component takes.';
  return new Map([
    createFragment('common', 'Common attributes', description, renderCommonAttributes()),
    ...categories,
  ]);
}
