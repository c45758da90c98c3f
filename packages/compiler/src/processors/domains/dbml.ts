import type { Problem } from '../../core/diagnostic.js';
import type { Position } from '../../core/position.js';

export interface Column {
  name: string;
  type: string;
  primary: boolean;
  unique: boolean;
  required: boolean;
  increment: boolean;
  default?: string;
  note?: string;
}

export interface Table {
  name: string;
  note?: string;
  columns: Column[];
  indexes: { columns: string[]; primary: boolean; unique: boolean; name?: string; note?: string }[];
}

export interface RelationEnd {
  table: string;
  columns: string[];
  many: boolean;
}

/** What a DBML fence declares. */
export interface DataModel {
  tables: Table[];
  enums: { name: string; values: { name: string; note?: string }[] }[];
  relations: { from: RelationEnd; to: RelationEnd; onDelete?: string; onUpdate?: string }[];
  groups: { name: string; tables: string[] }[];
  notes: { name: string; text: string }[];
}

type DbmlLibrary = typeof import('@dbml/parse');
type Database = NonNullable<ReturnType<InstanceType<DbmlLibrary['Compiler']>['parse']['rawDb']>>;

function qualifyName(schema: string | null | undefined, name: string): string {
  return schema && schema !== 'public' ? `${schema}.${name}` : name;
}

function toTable(table: Database['tables'][number]): Table {
  return {
    name: qualifyName(table.schemaName, table.name),
    note: table.note?.value,
    columns: table.fields.map((field) => ({
      name: field.name,
      type: qualifyName(field.type.schemaName, field.type.type_name),
      primary: field.pk === true,
      unique: field.unique === true,
      required: field.not_null === true,
      increment: field.increment === true,
      default: field.dbdefault && String(field.dbdefault.value),
      note: field.note?.value,
    })),
    indexes: table.indexes.map((index) => ({
      columns: index.columns.map((column) => column.value),
      primary: index.pk === true,
      unique: index.unique === true,
      name: index.name,
      note: index.note?.value,
    })),
  };
}

function toDataModel(database: Database): DataModel {
  const aliases = new Map(
    database.tables.map((table) => [table.alias, qualifyName(table.schemaName, table.name)]),
  );
  const toRelationEnd = (end: Database['refs'][number]['endpoints'][number]): RelationEnd => ({
    table: aliases.get(end.tableName) ?? qualifyName(end.schemaName, end.tableName),
    columns: [...end.fieldNames],
    many: end.relation.includes('*'),
  });
  return {
    tables: database.tables.map(toTable),
    enums: database.enums.map(({ schemaName, name, values }) => ({
      name: qualifyName(schemaName, name),
      values: values.map((value) => ({ name: value.name, note: value.note?.value })),
    })),
    relations: database.refs.map(({ endpoints, onDelete, onUpdate }) => {
      const [first, second] = [toRelationEnd(endpoints[0]), toRelationEnd(endpoints[1])];
      const [from, to] = second.many && !first.many ? [second, first] : [first, second];
      return { from, to, onDelete, onUpdate };
    }),
    groups: database.tableGroups.map(({ name, tables }) => ({
      name: name ?? '',
      tables: tables.map((table) => qualifyName(table.schemaName, table.name)),
    })),
    notes: database.notes.map(({ name, content }) => ({ name, text: content })),
  };
}

/** `start` is the position of the DBML's first line in its file. */
export async function parseDbml(
  source: string,
  start: Position,
): Promise<{ model?: DataModel; problem?: Problem }> {
  const { Compiler, MemoryProjectLayout, DEFAULT_ENTRY } = await import('@dbml/parse');
  const layout = new MemoryProjectLayout();
  layout.setSource(DEFAULT_ENTRY, source);
  const compiler = new Compiler(layout);
  // Only the first error is reported, since the later ones mostly follow from it.
  const [error] = compiler.parse.errors(DEFAULT_ENTRY);
  if (!error) {
    const database = compiler.parse.rawDb(DEFAULT_ENTRY);
    return { model: database && toDataModel(database) };
  }
  const { line, column } = error.nodeOrToken.startPos;
  const last = source.split('\n').length - 1;
  const at = {
    ...start,
    line: start.line + Math.min(line || 0, last),
    column: start.column + (column || 0),
  };
  const message = `The DBML does not parse: ${error.diagnostic.replace(/\.$/, '')}.`;
  return {
    problem: {
      code: 'invalid-dbml',
      at,
      message,
      hint: 'Fix this line. A column is written "name type [settings]".',
    },
  };
}
