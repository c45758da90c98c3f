/** Where files come from: the disk, memory, or a git revision. Paths are from the project root. */
export interface Source {
  /**
   * Lists every file under a folder, sorted. Hidden files, `node_modules` and the ignored globs are
   * left out.
   */
  list(folder: string, ignore?: readonly string[]): string[];
  /** Throws a `SourceError` when the file cannot or may not be read. */
  read(path: string): Uint8Array;
  /**
   * Returns undefined for a path that does not exist, differs in letter case, or is outside the
   * project.
   */
  kind(path: string): 'file' | 'folder' | undefined;
}

export class SourceError extends Error {
  constructor(
    message: string,
    readonly hint: string,
    readonly code: 'unreadable-file' | 'limit-exceeded' = 'unreadable-file',
  ) {
    super(message);
  }
}
