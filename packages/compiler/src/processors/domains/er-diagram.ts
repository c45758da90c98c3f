import { groupBy } from '../../core/order.js';
import type { Content, Tag } from '../../core/tag.js';
import { renderGraphFigure, type FigureOptions } from '../../diagrams/figure.js';
import type { Graph, GraphEdge, GraphNode, GraphRow } from '../../diagrams/model/graph-model.js';
import type { ContentBuilder } from '../../render/content-builder.js';
import type { DataModel } from './dbml.js';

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

export function getErFigureOptions(model: DataModel, ref: string): FigureOptions {
  return { name: `${ref}-model`, title: 'Tables and their relations', graph: buildErGraph(model) };
}

/** Renders the ER diagram of a `model` tag, or nothing if its DBML failed to parse. */
export function renderErFigure(
  tag: Tag<unknown, DataModel | undefined>,
  page: ContentBuilder,
  source: Content,
): Content[] {
  return tag.parsed
    ? renderGraphFigure(page, { ...getErFigureOptions(tag.parsed, page.document.ref), source })
    : [];
}
