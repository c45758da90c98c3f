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
  at: Position;
  /** Set by the `model` tag. */
  anchor?: string;
  note?: string;
  columns: Column[];
  indexes: { columns: string[]; primary: boolean; unique: boolean; name?: string; note?: string }[];
}

export interface RelationEnd {
  table: string;
  columns: string[];
  many: boolean;
}

/** A place where a ref names a table that is not in its model. */
export interface TableMention {
  /** The name with its schema, which may be the id of a domain or a model. */
  table: string;
  schema?: string;
  at: Position;
  columns: { name: string; at: Position }[];
  /** The tables at the other end. A ref in a table partial has one for each use of the partial. */
  otherTables: string[];
}

/** What a DBML fence declares. */
export interface DataModel {
  tables: Table[];
  enums: { name: string; values: { name: string; note?: string }[] }[];
  relations: { from: RelationEnd; to: RelationEnd; onDelete?: string; onUpdate?: string }[];
  mentions: TableMention[];
  groups: { name: string; tables: string[] }[];
  notes: { name: string; text: string }[];
}
