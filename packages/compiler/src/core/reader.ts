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
   * Reads another text file of the project, and notes that this one depends on it. `report` hears
   * what is wrong with a file that exists, such as its encoding.
   */
  readText(path: string, report?: Report): string | undefined;
  /** The same for a guide, from the project's instructions or else the package's. */
  readInstruction(name: string): SourceFile | undefined;
}

export interface Reader {
  /** In lower case, with the dot. */
  extensions: readonly string[];
  /**
   * Undefined for a file that is no document. A file that cannot be decoded comes with empty text
   * and its reports are dropped, so that it still stands as a node.
   */
  read(file: SourceFile, context: ReadContext): Promise<Document | undefined>;
}

/** All that reading one file gives. Plain data, so it can be cached. */
export interface FileResult {
  path: string;
  document: Document | undefined;
  findings: Finding[];
  /** The other files that were read, or looked for. */
  dependencies: string[];
}
