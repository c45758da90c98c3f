import type { Library } from './library.js';

export interface StatusCounts {
  documents: number;
  errors: number;
  warnings: number;
}

export function getStatusCounts(library: Library): StatusCounts {
  const diagnostics = library.getAggregateRows('status');
  const errors = diagnostics.filter((row) => row.severity === 'error').length;
  return {
    documents: library.documents.size,
    errors: errors + (library.compileError ? 1 : 0),
    warnings: diagnostics.length - errors,
  };
}
