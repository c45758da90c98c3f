import { defineAggregate } from '../../core/aggregate-processor.js';
import { childTags } from '../../core/ast-walker.js';
import { scalarToText } from '../../core/json.js';
import { uniqueBy } from '../../core/order.js';
import { mapOnce, markPure } from '../../core/pure.js';
import type { Spec } from '../../core/spec.js';
import type { Tag } from '../../core/tag.js';
import { humanise } from '../../core/words.js';
import { markdownOf, type Row } from '../../render/bundle-builder.js';
import { collectApiEntries, RELATIONS, type ApiEntry, type Relation } from './api-entries.js';
import { API_KINDS } from './membership.js';

/** Formats the tags' properties in TypeScript style, such as `firing-id: uuid, cone?: string`. */
function formatSignature(parents: readonly Tag[]): string {
  const properties: Tag[] = [];
  for (const holder of parents)
    for (const each of childTags(holder, 'property')) properties.push(each);
  return uniqueBy(properties, ({ attributes }) => attributes.name)
    .map(({ attributes: { name, required, type } }) => {
      const typed = scalarToText(type);
      return `${String(name)}${required ? '' : '?'}${typed ? `: ${typed}` : ''}`;
    })
    .join(', ');
}

const buildApiRow = markPure(
  (spec: Spec, { kind, name, document, declarations }: ApiEntry): Row => {
    const tags = declarations.map(({ tag }) => tag);
    const { type, idempotent, code, category } = declarations[0].tag.attributes;
    const thrown = tags.flatMap((tag) => childTags(tag, 'throws'));
    const texts = declarations.map((declaration) => markdownOf(declaration, spec));
    return {
      sourceId: document.ref,
      kind,
      name,
      type: scalarToText(type),
      idempotent: idempotent === true || undefined,
      route: [...new Set(tags.flatMap(({ attributes }) => scalarToText(attributes.route) ?? []))],
      code: scalarToText(code),
      category: scalarToText(category),
      properties: formatSignature(tags),
      returns: formatSignature(tags.flatMap((tag) => childTags(tag, 'returns'))),
      throws: [...new Set(thrown.map(({ attributes }) => String(attributes.ref)))],
      text: [...new Set(texts)].filter(Boolean).join('\n\n'),
    };
  },
);

/** Returns one row that merges all declarations of the entry. */
export function getApiRow(entry: ApiEntry, spec: Spec): Row {
  return spec.memo(buildApiRow, entry);
}

const COLUMNS = Object.keys(RELATIONS) as Relation[];

function buildRowWithRelations(entry: ApiEntry, spec: Spec): Row {
  const own = getApiRow(entry, spec);
  const row: Row = { sourceId: own.sourceId, [entry.kind === 'error' ? 'id' : 'name']: own.name };
  for (const key in own) if (key !== 'kind' && key !== 'name') row[key] = own[key];
  for (const column of COLUMNS) row[column] = entry.relations.get(column)?.map(({ ref }) => ref);
  return row;
}

/**
 * The `actions`, `events`, `operations` and `errors` bundles. Each holds one kind of row from the
 * `api` bundle, and adds what refers to each name.
 */
export const apiBundles = API_KINDS.map((wanted) =>
  defineAggregate<ApiEntry>({
    id: `${wanted}s`,
    title: humanise(`${wanted}s`),
    description: `Every ${wanted}, and what refers to it.`,
    collect: (spec) => spec.memo(collectApiEntries).filter(({ kind }) => kind === wanted),
    bundle: mapOnce(buildRowWithRelations),
  }),
);
