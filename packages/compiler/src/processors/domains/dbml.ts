import type { CompileError, Database } from '@dbml/parse';
import type { Problem } from '../../core/diagnostic.js';
import type { Position } from '../../core/position.js';
import type { DataModel, RelationEnd, Table, TableMention } from './data-model.js';
import {
  findOutsideEnd,
  writePlaceholderTables,
  type OutsideEnd,
  type WrittenName,
} from './dbml-outside.js';
import { expandPartials } from './dbml-partials.js';

/** Converts a line and a column of the DBML, which count from 0, to a position in the file. */
type Locate = (line: number, column: number) => Position;

function qualifyName(schema: string | null | undefined, name: string): string {
  return schema && schema !== 'public' ? `${schema}.${name}` : name;
}

function toTable(table: Database['tables'][number], locate: Locate): Table {
  return {
    name: qualifyName(table.schemaName, table.name),
    at: locate(table.token.start.line - 1, table.token.start.column - 1),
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

function toDataModel(database: Database, outside: OutsideEnd[], locate: Locate): DataModel {
  const aliases = new Map(
    database.tables.map((table) => [table.alias, qualifyName(table.schemaName, table.name)]),
  );
  const toRelationEnd = (end: Database['refs'][number]['endpoints'][number]): RelationEnd => ({
    table: aliases.get(end.tableName) ?? qualifyName(end.schemaName, end.tableName),
    columns: [...end.fieldNames],
    many: end.relation.includes('*'),
  });
  const locateName = ({ start }: WrittenName): Position => locate(start.line, start.column);
  const mentions = outside.map(({ schema, table, columns }): TableMention => {
    const { offset } = table.start;
    const name = qualifyName(schema?.name, table.name);
    return {
      table: name,
      schema: name === table.name ? undefined : schema?.name,
      at: locateName(schema ?? table),
      columns: columns.map((column) => ({ name: column.name, at: locateName(column) })),
      otherTables: database.refs
        .filter(({ token }) => token.start.offset <= offset && offset < token.end.offset)
        .flatMap(({ endpoints }) => endpoints.map((end) => toRelationEnd(end).table))
        .filter((other) => other !== name),
    };
  });
  const placeholders = new Set(mentions.map(({ table }) => table));
  return {
    tables: database.tables
      .map((table) => toTable(table, locate))
      .filter(({ name }) => !placeholders.has(name)),
    mentions,
    enums: database.enums.map(({ schemaName, name, values }) => ({
      name: qualifyName(schemaName, name),
      values: values.map((value) => ({ name: value.name, note: value.note?.value })),
    })),
    relations: database.refs.map(({ endpoints, onDelete, onUpdate }) => {
      const [first, second] = [toRelationEnd(endpoints[0]), toRelationEnd(endpoints[1])];
      // The key is on the "many" side. Where that does not decide, it is in this model's table.
      const isReversed = first.many === second.many ? placeholders.has(first.table) : second.many;
      const [from, to] = isReversed ? [second, first] : [first, second];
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
  const dbml = await import('@dbml/parse');
  const parse = (text: string): { errors: readonly CompileError[]; database?: Database } => {
    const layout = new dbml.MemoryProjectLayout();
    layout.setSource(dbml.DEFAULT_ENTRY, text);
    const compiler = new dbml.Compiler(layout);
    const errors = compiler.parse.errors(dbml.DEFAULT_ENTRY);
    return { errors, database: errors[0] ? undefined : compiler.parse.rawDb(dbml.DEFAULT_ENTRY) };
  };
  const last = source.split('\n').length - 1;
  const locate: Locate = (line, column) => ({
    ...start,
    line: start.line + Math.min(line || 0, last),
    column: start.column + (column || 0),
  });
  const first = parse(source);
  const outside = first.errors.flatMap((error) => findOutsideEnd(error, dbml) ?? []);
  const { errors, database } =
    outside.length > 0 ? parse(source + writePlaceholderTables(outside)) : first;
  // Only the first error is reported, since the later ones mostly follow from it.
  const [error] = errors;
  if (!error) return { model: database && toDataModel(expandPartials(database), outside, locate) };
  const at = locate(error.nodeOrToken.startPos.line, error.nodeOrToken.startPos.column);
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
