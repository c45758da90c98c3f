import type { AttributeSpec } from '../../core/attributes.js';
import type { Json } from '../../core/json.js';
import type { Registry } from '../../core/registry.js';

/** Markdoc takes the names of its types as strings, which keeps the schema plain data. */
const TYPES: Record<AttributeSpec['kind'], Json | undefined> = {
  // The compiler reads a number as text, as in `height=240`.
  text: ['String', 'Number'],
  date: 'String',
  boolean: 'Boolean',
  number: 'Number',
  list: ['String', 'Array'],
  other: undefined,
};

function toMarkdocAttribute({
  kind,
  required,
  values,
  description,
  ...spec
}: AttributeSpec): object {
  const matches = kind === 'list' ? undefined : values;
  return { type: TYPES[kind], required, matches, default: spec.default, description };
}

/** The tags as a Markdoc config, in the CommonJS module that its editor extension loads. */
export function buildMarkdocSchema(registry: Registry): string {
  const scope = { type: ['String', 'Array'], description: 'public, agent or internal' };
  const tags = [...registry.tags.values()].map(({ name, description, older = {} }) => {
    const olderNames = Object.keys(older).map((each) => [each, { type: 'String' }] as const);
    const own = registry
      .attributesOf(name)
      .map((spec) => [spec.name, toMarkdocAttribute(spec)] as const);
    return [
      name,
      { description, attributes: Object.fromEntries([...own, ...olderNames, ['scope', scope]]) },
    ] as const;
  });
  // Variables are left out: given any, Markdoc reports every use of `$frontmatter` as undefined.
  const json = JSON.stringify({ tags: Object.fromEntries(tags) }, null, 2);
  return `module.exports = ${json};\n`;
}
