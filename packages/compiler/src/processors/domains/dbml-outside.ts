// The DBML library refuses a ref to a table that the text does not declare. This module finds those
// refs from its errors, and writes placeholder tables with which the text can be parsed again.
import type { CompileError, SyntaxNode } from '@dbml/parse';
import { groupBy } from '../../core/order.js';

type DbmlLibrary = typeof import('@dbml/parse');

export interface WrittenName {
  name: string;
  /** The line and column count from 0. */
  start: SyntaxNode['startPos'];
}

/** One end of a ref, whose table is not in the text. */
export interface OutsideEnd {
  schema: WrittenName | undefined;
  table: WrittenName;
  columns: WrittenName[];
}

const MISSING_TABLE = /^(Table|Schema|Table or schema) '.*' does not exist/;
const RELATION_OPERATOR = /^\??(<>|[<>-])\??$/;

function getOperator(node: SyntaxNode | undefined, dbml: DbmlLibrary): string {
  const hasOperator =
    node instanceof dbml.InfixExpressionNode || node instanceof dbml.PrefixExpressionNode;
  return (hasOperator && node.op?.value) || '';
}

/** Splits `a.b.c` at its dots, and `a.(b, c)` into `[[a], [b, c]]`. */
function splitName(node: SyntaxNode | undefined, dbml: DbmlLibrary): WrittenName[][] {
  if (node instanceof dbml.InfixExpressionNode)
    return [...splitName(node.leftExpression, dbml), ...splitName(node.rightExpression, dbml)];
  if (node instanceof dbml.TupleExpressionNode)
    return [node.elementList.flatMap((each) => splitName(each, dbml).flat())];
  const inner = node instanceof dbml.PrimaryExpressionNode ? node.expression : undefined;
  const token = inner instanceof dbml.VariableNode ? inner.variable : undefined;
  return [token ? [{ name: token.value, start: token.startPos }] : []];
}

/** Returns the end of a ref, if the error is that its table does not exist. */
export function findOutsideEnd(error: CompileError, dbml: DbmlLibrary): OutsideEnd | undefined {
  let node = error.nodeOrToken;
  if (!MISSING_TABLE.test(error.diagnostic) || !(node instanceof dbml.SyntaxNode)) return undefined;
  while (node.parentNode && getOperator(node.parentNode, dbml) === '.') node = node.parentNode;
  if (!RELATION_OPERATOR.test(getOperator(node.parentNode, dbml))) return undefined;
  const [columns = [], [table] = [], [schema] = [], more] = splitName(node, dbml).reverse();
  return table && columns.length > 0 && !more ? { schema, table, columns } : undefined;
}

/** The result goes after the author's text, so that no position in that changes. */
export function writePlaceholderTables(ends: readonly OutsideEnd[]): string {
  const quote = (name: string): string => JSON.stringify(name);
  const byTable = groupBy(
    ends,
    ({ schema, table }) => `${quote(schema?.name ?? 'public')}.${quote(table.name)}`,
  );
  const tables = [...byTable].map(([table, group]) => {
    const columns = group.flatMap((end) => end.columns.map(({ name }) => `${quote(name)} any\n`));
    return `\nTable ${table} {\n${[...new Set(columns)].join('')}}`;
  });
  return tables.join('');
}
