import { STATUSES } from '../../core/document.js';
import type { JsonObject } from '../../core/json.js';
import type { Registry } from '../../core/registry.js';

/** The keys that mean something in every document's front matter. */
export const FRONT_MATTER_KEYS = {
  type: 'What kind of document it is',
  id: 'Names it in references and URLs, in kebab-case and without its type',
  title: 'What people call it',
  status: 'How far it is',
  domain: 'The id of the domain that it belongs to',
  context: 'The documents whose tldr an agent gets with it, as type/id',
  tags: 'Topics, for the tag pages',
  description: 'A sentence about it',
  category: 'Groups articles',
  date: 'Year first, as in 2026-03-04',
  author: 'Who wrote it',
} as const;

/** JSON Schema for the front matter of `.mdoc` files. Keys that it does not name are allowed. */
export function buildFrontMatterSchema(registry: Registry): JsonObject {
  const text = { type: ['string', 'number'] };
  const allowOneOrMany = (item: JsonObject): JsonObject => ({
    anyOf: [item, { type: 'array', items: item }],
  });
  const types = [...registry.types.values()].flatMap(({ name, older = [] }) => [name, ...older]);
  const special: Record<string, JsonObject> = {
    type: { enum: types },
    id: { ...text, pattern: '^[^/\\\\#:]+$' },
    status: { enum: [...STATUSES] },
    context: allowOneOrMany({ type: 'string', pattern: '^[^/:]+/.+' }),
    tags: allowOneOrMany(text),
    author: allowOneOrMany(text),
  };
  const properties = Object.entries(FRONT_MATTER_KEYS).map(
    ([key, description]) => [key, { description, ...(special[key] ?? text) }] as const,
  );
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'StarSpec front matter',
    type: 'object',
    required: ['type', 'id', 'title'],
    properties: Object.fromEntries(properties),
  };
}
