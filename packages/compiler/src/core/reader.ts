import type { Config } from './config.js';
import type { Finding, Report } from './diagnostic.js';
import type { Document } from './document.js';
import type { Registry } from './registry.js';

/** A decoded file: no byte-order mark, `\n` line ends, composed accents. */
export interface SourceFile {
  path: string;
  text: string;
  /** For a guide, its path under `instructions/`. */
  instruction?: string;
}

export interface ReadContext {
  config: Config;
  registry: Registry;
  report: Report;
  /**
   * Reads another text file of the project and records it as a dependency of this one. `report`
   * receives the problems of a file that exists, such as a wrong encoding.
   */
  readText(path: string, report?: Report): string | undefined;
  /** Reads a guide in the same way, from the project's instructions or else the package's. */
  readInstruction(name: string): SourceFile | undefined;
}

export interface Reader {
  /** The file extensions that the reader handles, in lower case and with the dot. */
  extensions: readonly string[];
  /**
   * Returns undefined for a file that is not a document. A file that cannot be decoded is passed
   * with empty text and the reader's reports are dropped, so that it still becomes a node in the
   * graph.
   */
  read(file: SourceFile, context: ReadContext): Promise<Document | undefined>;
}

/** The result of reading one file. It is plain data, so it can be cached. */
export interface FileResult {
  path: string;
  document: Document | undefined;
  findings: Finding[];
  /** The other files that were read, or looked for. */
  dependencies: string[];
}
