import type { JsonObject } from '@starspec/compiler/base';
import type { Library } from './library.js';
import { listTraceProblems } from './trace-problems.js';

export interface StatusCounts {
  documents: number;
  errors: number;
  warnings: number;
}

export function isError(diagnostic: JsonObject): boolean {
  return diagnostic.severity === 'error';
}

export function sortErrorsFirst(diagnostics: readonly JsonObject[]): JsonObject[] {
  return [...diagnostics.filter(isError), ...diagnostics.filter((row) => !isError(row))];
}

/** Lists the problems of the spec, and then those of its trace. */
export function listDiagnostics(library: Library): JsonObject[] {
  return [...library.getAggregateRows('status'), ...listTraceProblems(library)];
}

export function getStatusCounts(library: Library): StatusCounts {
  const diagnostics = listDiagnostics(library);
  const errors = diagnostics.filter(isError).length;
  return {
    documents: library.documents.size,
    errors: errors + (library.compileError ? 1 : 0),
    warnings: diagnostics.length - errors,
  };
}

/** Says why the last edit could not be compiled, if it could not. */
export function describeFault({ compileError }: Library): string | undefined {
  return compileError && `${compileError} Until this is fixed, answers may be out of date.`;
}
