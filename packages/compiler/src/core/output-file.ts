export type FileContent = string | Uint8Array;

/** A file that a pass produces. Passes never touch the disk; only the writer does. */
export interface OutputFile {
  /** The path from the project root. */
  path: string;
  content: FileContent | DeferredContent;
}

/**
 * Content that is expensive to produce. The writer skips `make` when the file on disk was made from
 * the same `key`.
 */
export interface DeferredContent {
  key: string;
  make(): FileContent | Promise<FileContent>;
}

export async function resolveFileContent({ content }: OutputFile): Promise<FileContent> {
  return typeof content === 'string' || content instanceof Uint8Array ? content : content.make();
}
