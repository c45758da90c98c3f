import {
  applyRowRules,
  getDefaultAnchor,
  getDefaultKind,
  toTableRows,
  type DocumentIndex,
  type IndexedEdge,
  type IndexedItem,
} from '../../core/bundle-index.js';
import type { Item } from '../../core/edge.js';
import type { JsonObject } from '../../core/json.js';
import { uniqueBy } from '../../core/order.js';
import { getOutline } from '../../core/outline.js';
import { getCanonicalItem, getDomainRefs } from '../../processors/domains/index.js';
import { normaliseRows, type BundleBuilder, type RowItem } from '../../render/bundle-builder.js';
import { buildBaseRow } from './tag-rows.js';

interface DescribedRow {
  item: IndexedItem;
  values: JsonObject;
  declared: RowItem;
}

function listTableRows(builder: BundleBuilder, bundle: JsonObject): DescribedRow[] {
  return Object.entries(bundle).flatMap(([table, value]) => {
    const items = builder.rowItems.get(table);
    let defaultKind: string | undefined;
    return toTableRows(value).map((values, row) => {
      const declared = items?.[row] ?? {};
      const kind =
        declared.kind ??
        declared.tag?.name ??
        (defaultKind ??= getDefaultKind(table, builder.spec.registry));
      return { item: { kind, table, row }, values, declared };
    });
  });
}

/**
 * A tag without a table is part of the prose around it. It is still an item if a reference can name
 * it, or if it has to show in the context of what it points at.
 */
function listProseRows(builder: BundleBuilder): DescribedRow[] {
  const { spec, document } = builder;
  const holders = new Set(document.references.map(({ holder }) => holder));
  return getOutline(document).items.flatMap((item) => {
    const { tag } = item;
    const processor = spec.registry.tags.get(tag.name);
    if (!processor || processor.bundlePath || tag.name === document.type) return [];
    const isReferring =
      holders.has(tag.key) && (processor.context?.when?.includes('referring') ?? true);
    if (!tag.id && !isReferring) return [];
    const [values = {}] = normaliseRows([buildBaseRow(item, builder)]);
    return { item: { kind: tag.name, table: tag.name, row: values }, values, declared: { tag } };
  });
}

/** Tags go first, since references mean the tag where another row has the same name. */
function assignAnchors(rows: readonly DescribedRow[]): Map<string, number> {
  const places = new Map<string, number>();
  for (const isTagRound of [true, false]) {
    for (const [place, { item, values, declared }] of rows.entries()) {
      const { tag } = declared;
      if ((tag !== undefined) !== isTagRound) continue;
      const anchor = declared.anchor ?? (tag ? tag.id && tag.anchor : getDefaultAnchor(values));
      if (!anchor || places.has(anchor)) continue;
      item.anchor = anchor;
      places.set(anchor, place);
    }
  }
  return places;
}

/** Says what each row of a document's bundle is, and lists the document's edges. */
export function buildDocumentIndex(builder: BundleBuilder, bundle: JsonObject): DocumentIndex {
  const { spec, document } = builder;
  const outline = getOutline(document);
  const rows = [...listTableRows(builder, bundle), ...listProseRows(builder)];
  const byAnchor = assignAnchors(rows);
  const byDeclaration = new Map<RowItem | undefined, number>(
    rows.map(({ declared }, place) => [declared, place]),
  );
  const byTagKey = new Map(rows.map(({ declared }, place) => [declared.tag?.key ?? -1, place]));
  const findDeclared = (item: RowItem | undefined): number | undefined =>
    item?.tag ? byTagKey.get(item.tag.key) : byDeclaration.get(item);
  /** The place of a tag's row, or else that of the nearest tag around it that has one. */
  const findPlace = (item: Item | undefined): number | undefined =>
    item && (byTagKey.get(item.tag.key) ?? findPlace(item.parent));

  for (const { item, values, declared } of rows) {
    const own = declared.tag && outline.byKey.get(declared.tag.key);
    // A criterion does not stand in its requirement, but is anchored below it.
    const [, owner] = /^(.*(?=\/)|[\d.]+(?=\.\d+$))/.exec((own && item.anchor) ?? '') ?? [];
    const parent =
      findDeclared(declared.parent) ?? byAnchor.get(owner ?? '') ?? findPlace(own?.parent);
    if (parent !== undefined) item.parent = parent;
    if (declared.aliases?.length) item.aliases = [...declared.aliases];
    if (declared.needs?.length)
      item.needs = declared.needs.flatMap((each) => findDeclared(each) ?? []);
    const main = own && getCanonicalItem(own, spec);
    if (main !== own) item.main = main?.ref;
    applyRowRules(item, values, spec.registry);
  }
  for (const { tag, parent } of outline.items) {
    const owner = tag.anchor && !tag.id ? rows[findPlace(parent) ?? -1]?.item : undefined;
    if (owner && tag.anchor) (owner.aliases ??= []).push(tag.anchor);
  }

  const edges = spec.edgesFrom(document).map(({ from, to, kind }): IndexedEdge => {
    const item = from.tag
      ? findPlace(outline.byKey.get(from.tag.key))
      : byAnchor.get(from.anchor ?? '');
    return { from: from.anchor, item, to: to.ref, kind };
  });
  const served = spec.registry.types.get(document.type)?.context?.serves?.(document, spec) ?? [];
  return {
    items: rows.map(({ item }) => item),
    edges: uniqueBy(edges, ({ from, item, kind, to }) => `${from} ${item} ${kind} ${to}`),
    domains: getDomainRefs(document, spec),
    serves: [...new Set(served.map(({ ref }) => ref))],
    ...(document.format === 'feature' && { scenarios: true }),
    ...(document.parts && { parts: document.parts }),
  };
}
