import { createRelatedLocation } from '../../core/diagnostic.js';
import type { Document } from '../../core/document.js';
import type { Target } from '../../core/edge.js';
import { getOutline } from '../../core/outline.js';
import type { Resolution, Resolver } from '../../core/resolver.js';
import { intersectScopes } from '../../core/scope.js';
import type { Spec } from '../../core/spec.js';
import { formatFirstFew } from '../../core/words.js';
import { suggestTarget, toUnresolvedRef } from '../../graph/unresolved.js';
import { indexTablesByName, listModels, listTables, type DeclaredTable } from './tables.js';

const MAX_CANDIDATES = 8;

/** Finds the tables that `<domain id>.<table>` or `<model id>.<table>` names. */
function findQualifiedTables(text: string, spec: Spec): DeclaredTable[] {
  const [qualifier, name = ''] = text.split(/\.(.*)/s);
  const named = spec.memo(indexTablesByName).get(name) ?? [];
  const inModel = named.filter(({ model }) => model.tag.id === qualifier);
  return inModel.length > 0
    ? inModel
    : named.filter(({ model }) => model.document.id === qualifier);
}

/** A schema that a model really declares goes before a qualifier of the same name. */
function findTables(text: string, document: Document, spec: Spec): DeclaredTable[] {
  const named = spec.memo(indexTablesByName).get(text) ?? findQualifiedTables(text, spec);
  const own = named.filter(({ model }) => model.document === document);
  return own.length > 0 ? own : named;
}

function quoteName(name: string): string {
  return /^[\p{L}_][\p{L}\p{N}_]*$/u.test(name) ? name : JSON.stringify(name);
}

function describeAmbiguousTable(text: string, tables: DeclaredTable[]): Resolution['problem'] {
  const shown = tables.slice(0, MAX_CANDIDATES);
  const names = tables.map(({ table, model: { document, tag } }) => {
    const isShared = tables.filter(({ model }) => model.document === document).length > 1;
    const qualifier = isShared ? tag.id : document.id;
    return qualifier && `${quoteName(qualifier)}.${quoteName(table.name)}`;
  });
  const distinct = [...new Set(names)].filter((name) => name !== undefined);
  return {
    code: 'ambiguous-ref',
    message: `More than one model has a table "${text}".`,
    hint:
      distinct.length === tables.length
        ? `Write ${formatFirstFew(distinct, 'or', MAX_CANDIDATES)}.`
        : 'Give each model its own id, and write that id and a dot before the table.',
    related: shown.map(({ model, table }) =>
      createRelatedLocation(model.path, table.at, 'Declared here.'),
    ),
    hintScope: intersectScopes(shown.map(({ model }) => model.tag.scope)),
  };
}

function indexTableSpellings(spec: Spec): Map<string, Target> {
  return new Map(
    listTables(spec).flatMap(({ table: { name }, model: { document, tag }, target }) =>
      [name, `${document.id}.${name}`, ...(tag.id ? [`${tag.id}.${name}`] : [])].map(
        (spelling) => [spelling, target] as const,
      ),
    ),
  );
}

/** Resolves a table that a DBML ref names and its own model does not declare. */
export const resolveTable: Resolver = ({ text }, document, spec) => {
  const tables = findTables(text, document, spec);
  const target = tables[0]?.target;
  if (tables.length > 1) return { target, problem: describeAmbiguousTable(text, tables) };
  // A model that does not parse is already reported, and may hold the table.
  if (target || listModels(spec).some(({ tag }) => !tag.parsed)) return { target };
  const otherwise = 'Declare it in this model or in another, or correct the name.';
  const advice = suggestTarget(text, spec.memo(indexTableSpellings), otherwise);
  return toUnresolvedRef(`No model has a table "${text}".`, advice);
};

/**
 * Links the id before a table's name to its domain or model, so that renaming either updates the
 * ref. `types` holds the whole name.
 */
export const resolveTableQualifier: Resolver = ({ text, types = [] }, document, spec) => {
  const [name = ''] = types;
  const [found] = findTables(name, document, spec);
  if (!found || found.table.name === name) return {};
  const { byKey, self } = getOutline(found.model.document);
  return { target: found.model.tag.id === text ? byKey.get(found.model.tag.key) : self };
};
