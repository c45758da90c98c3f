import type { Library } from './library.js';

export interface Counts {
  documents: number;
  errors: number;
  warnings: number;
}

export function countsOf(library: Library): Counts {
  const diagnostics = library.items('status');
  const errors = diagnostics.filter((row) => row.severity === 'error').length;
  return {
    documents: library.documents.size,
    errors: errors + (library.fault ? 1 : 0),
    warnings: diagnostics.length - errors,
  };
}
