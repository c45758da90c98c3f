import { groupBy } from '../../core/order.js';
import type { Content, Tag } from '../../core/tag.js';
import { renderGraphFigure, type FigureOptions } from '../../diagrams/figure.js';
import type { Graph, GraphEdge, GraphNode, GraphRow } from '../../diagrams/model/graph-model.js';
import type { ContentBuilder } from '../../render/content-builder.js';
import type { DataModel } from './data-model.js';
import { findForeignTables } from './tables.js';

/** A table with more rows is truncated, but its key columns are always kept. */
const MAX_ROWS = 30;

function truncateRows(rows: GraphRow[]): GraphRow[] {
  const kept = rows.filter(({ mark }, index) => mark || index < MAX_ROWS);
  return kept.length < rows.length
    ? [...kept, { name: `… ${rows.length - kept.length} more` }]
    : rows;
}

export function buildErGraph({ tables, enums, relations, groups }: DataModel): Graph {
  const relationsByTable = groupBy(relations, ({ from }) => from.table);
  const groupByTable = new Map(
    groups.flatMap((group) => group.tables.map((table) => [table, group.name])),
  );
  const enumNames = new Set(enums.map(({ name }) => name));

  const tableNodes = tables.map(({ name, columns, indexes }): GraphNode => {
    const foreign = new Set(relationsByTable.get(name)?.flatMap(({ from }) => from.columns));
    const composite = new Set(indexes.flatMap((index) => (index.primary ? index.columns : [])));
    const rows = columns.map((column) => {
      const isPrimary = column.primary || composite.has(column.name);
      const marks = [
        isPrimary && 'PK',
        foreign.has(column.name) && 'FK',
        column.unique && !isPrimary && 'UQ',
      ];
      return { name: column.name, type: column.type, mark: marks.filter(Boolean).join(' ') };
    });
    const appearance = { shape: 'table', tone: 'primary' } as const;
    return {
      id: name,
      label: name,
      ...appearance,
      rows: truncateRows(rows),
      cluster: groupByTable.get(name),
    };
  });
  const enumNodes = enums.map(({ name, values }): GraphNode => {
    const rows = truncateRows(values.map((value) => ({ name: value.name })));
    return { id: `enum ${name}`, label: `${name} (enum)`, shape: 'table', tone: 'accent', rows };
  });

  const references = relations.map(({ from, to }): GraphEdge => ({
    from: from.table,
    to: to.table,
    rows: [from.columns[0] ?? '', to.columns[0] ?? ''],
    ends: [from.many ? 'many' : 'one', to.many ? 'many' : 'one'],
  }));
  const enumEdges = tables.flatMap(({ name: from, columns }) =>
    columns
      .filter(({ type }) => enumNames.has(type))
      .map(({ name, type }): GraphEdge => ({
        from,
        to: `enum ${type}`,
        rows: [name, ''],
        tone: 'accent',
        dashed: true,
      })),
  );
  return {
    direction: 'right',
    nodes: [...tableNodes, ...enumNodes],
    edges: [...references, ...enumEdges],
    clusters: groups.map(({ name }) => ({ id: name, label: name })),
  };
}

/** A table of another model shows only the columns that this one names, and links to its page. */
function buildOutsideNodes({ mentions }: DataModel, page: ContentBuilder): GraphNode[] {
  const foreign = findForeignTables(page.document, page.spec);
  return [...groupBy(mentions, ({ table }) => table)].map(([id, group]): GraphNode => {
    const found = foreign.get(id);
    const names = new Set(group.flatMap(({ columns }) => columns.map(({ name }) => name)));
    const rows = [...names].map((name) => {
      const column = found?.table.columns.find((each) => each.name === name);
      return { name, type: column?.type, mark: column?.primary ? 'PK' : undefined };
    });
    const label = found ? `${found.table.name} (in ${found.model.document.title})` : id;
    const href = found && page.href(found.target);
    return { id, label, shape: 'table', tone: 'muted', dashed: true, href, rows };
  });
}

/** `page` is within the model's document. */
export function getErFigureOptions(model: DataModel, page: ContentBuilder): FigureOptions {
  const own = buildErGraph(model);
  const graph = { ...own, nodes: [...own.nodes, ...buildOutsideNodes(model, page)] };
  return { name: `${page.document.ref}-model`, title: 'Tables and their relations', graph };
}

/** Renders the ER diagram of a `model` tag, or nothing if its DBML failed to parse. */
export function renderErFigure(
  tag: Tag<unknown, DataModel | undefined>,
  page: ContentBuilder,
  source: Content,
): Content[] {
  return tag.parsed
    ? renderGraphFigure(page, { ...getErFigureOptions(tag.parsed, page), source })
    : [];
}
