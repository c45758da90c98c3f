// The form in which the result of reading a file is cached.
import type { FileResult } from '../core/reader.js';

export interface StoredResult {
  stamp: string;
  /** The result as one line of JSON. */
  bytes: Buffer;
}

/** An exception may have a cause outside the file, so such a file is read again. */
export function isStorable(result: FileResult): boolean {
  return (
    result.stamp !== undefined && result.findings.every(({ code }) => code !== 'internal-error')
  );
}

export function serialiseResult(result: FileResult): string {
  const { document } = result;
  // An artifact's `prose` is a map, and the only part of a result that JSON cannot hold.
  const artifact = document?.artifact && {
    ...document.artifact,
    prose: [...document.artifact.prose],
  };
  const plain = artifact ? { ...result, document: { ...document, artifact } } : result;
  return JSON.stringify(plain);
}

export function restoreResult({ bytes }: StoredResult): FileResult {
  const result = JSON.parse(bytes.toString()) as FileResult;
  const artifact = result.document?.artifact;
  if (artifact) artifact.prose = new Map(artifact.prose);
  return result;
}
