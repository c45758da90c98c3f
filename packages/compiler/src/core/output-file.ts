export type FileContent = string | Uint8Array;

/** What a pass returns. Only the writer touches the disk. */
export interface OutputFile {
  /** From the project root. */
  path: string;
  content: FileContent | DeferredContent;
}

/** Content that is costly to make. The writer skips `make` when it wrote this `key` here before. */
export interface DeferredContent {
  key: string;
  make(): FileContent | Promise<FileContent>;
}

export async function contentOf({ content }: OutputFile): Promise<FileContent> {
  return typeof content === 'string' || content instanceof Uint8Array ? content : content.make();
}
