import type { JsonObject } from '@starspec/compiler/base';
import { toTableRows } from '@starspec/compiler/core';
import type { Library } from './library.js';
import { getDocumentRef } from './links.js';
import { toWordList } from './rows.js';
import { findTraces } from './traces.js';

interface IndexedProblem {
  row: JsonObject;
  /** The refs of requirements and documents, or the word `all`. */
  affects: string[];
}

function indexProblems(library: Library): IndexedProblem[] {
  return toTableRows(library.bundle('aggregate/trace')?.problems).map(({ affects, ...row }) => ({
    row,
    affects: toWordList(affects),
  }));
}

/** Lists the problems in markers, reports and the lock. Bundles of an earlier release have none. */
export function listTraceProblems(library: Library): JsonObject[] {
  return library.memo(indexProblems).map(({ row }) => row);
}

/** Finds the problems that bear on a document, a requirement, or a criterion's requirement. */
function findTraceProblemsForRef(ref: string, library: Library): JsonObject[] {
  const requirements = findTraces([ref], library).map((trace) => trace.ref);
  const wanted = new Set([ref, ...requirements, ...requirements.map(getDocumentRef)]);
  if (requirements.length > 0) wanted.add('all');
  return library
    .memo(indexProblems)
    .filter(({ affects }) => affects.some((each) => wanted.has(each)))
    .map(({ row }) => row);
}

/** Finds the problems of some refs, each once and in the order of the refs. */
export function findTraceProblems(refs: readonly string[], library: Library): JsonObject[] {
  return [...new Set(refs.flatMap((ref) => findTraceProblemsForRef(ref, library)))];
}
