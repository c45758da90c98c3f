// Lists the declarations of a file and of its classes, by the fields that most grammars share.
import { getFirstLine, getLastLine, isAttribute, listChildren } from './nodes.js';
import type { SyntaxNode } from './parse.js';

export interface LineRange {
  line: number;
  endLine: number;
}

export function holdsLine({ line, endLine }: LineRange, wanted: number): boolean {
  return line <= wanted && wanted <= endLine;
}

export interface Declaration extends LineRange {
  /** A statement that declares nothing, and an import, have none. */
  names: string[];
  isImport?: boolean;
}

export const IDENTIFIER = /[\p{L}_][\p{L}\p{N}_]*/gu;

const CONTAINER = /class|struct|interface|trait|impl_item|mod_item|module|namespace|record/;
const IMPORT = /import|using|^use_|include$|_use_/;
const WRAPPER = /declaration$|^expression_statement$|_spec_list$|^const_element$/;
const INNER_FIELDS = ['declaration', 'definition', 'declarator', 'left', 'property'];

function listNames(node: SyntaxNode): string[] {
  if (IMPORT.test(node.type) || /package|namespace/.test(node.type)) return [];
  if (node.namedChildCount === 0) return node.text.match(IDENTIFIER)?.slice(-1) ?? [];
  const getFields = (fields: readonly string[]): SyntaxNode[] =>
    fields.flatMap((field) => node.childrenForFieldName(field)).filter((each) => each !== null);
  const names = getFields(['name']);
  if (names.length > 0) return names.flatMap(({ text }) => text.match(IDENTIFIER) ?? []);
  const inner = getFields(INNER_FIELDS);
  if (inner.length > 0) return inner.flatMap(listNames);
  const children = WRAPPER.test(node.type) ? listChildren(node) : [];
  return children
    .filter((child) => child.namedChildCount > 0 && !/modifier|attribute/.test(child.type))
    .flatMap(listNames);
}

/** A class comes before its members. */
export function listDeclarations(parent: SyntaxNode): Declaration[] {
  let attributeLine: number | undefined;
  return listChildren(parent).flatMap((node) => {
    const line = attributeLine ?? getFirstLine(node);
    attributeLine = isAttribute(node) ? line : undefined;
    if (isAttribute(node)) return [];
    const inner =
      node.childForFieldName('declaration') ?? node.childForFieldName('definition') ?? node;
    const body = CONTAINER.test(inner.type) ? inner.childForFieldName('body') : null;
    return [
      {
        line,
        endLine: getLastLine(node),
        names: listNames(node),
        isImport: IMPORT.test(node.type),
      },
      ...(body ? listDeclarations(body) : []),
    ];
  });
}
