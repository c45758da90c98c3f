// The DBML library leaves a table partial apart from the tables that use it.
import type { Database } from '@dbml/parse';
import { uniqueBy } from '../../core/order.js';

type DbmlTable = Database['tables'][number];
type DbmlField = DbmlTable['fields'][number];

function listInlineRefs(table: DbmlTable, field: DbmlField): Database['refs'] {
  return field.inline_refs.map(({ schemaName, tableName, fieldNames, relation, token }) => {
    const own = { schemaName: table.schemaName, tableName: table.name, fieldNames: [field.name] };
    return {
      schemaName: null,
      name: null,
      token,
      endpoints: [
        { schemaName, tableName, fieldNames, relation: relation.includes('<') ? '*' : '1', token },
        { ...own, relation: relation.includes('>') ? '*' : '1', token },
      ],
    };
  });
}

/** Gives each table the columns, indexes and refs of its partials, after its own. */
export function expandPartials(database: Database): Database {
  const partials = new Map(database.tablePartials.map((partial) => [partial.name, partial]));
  const refs = [...database.refs];
  const tables = database.tables.map((table): DbmlTable => {
    const used = table.partials.flatMap(({ name }) => partials.get(name) ?? []);
    // Of two columns with one name, the table's own wins, and then that of the later partial.
    const byPrecedence = [table, ...used.toReversed()].flatMap(({ fields }) => fields);
    const kept = new Set(uniqueBy(byPrecedence, ({ name }) => name));
    const added = used.flatMap(({ fields }) => fields).filter((field) => kept.has(field));
    refs.push(...added.flatMap((field) => listInlineRefs(table, field)));
    const indexes = [table, ...used].flatMap((each) => each.indexes);
    return { ...table, fields: [...table.fields, ...added], indexes };
  });
  return { ...database, tables, refs };
}
