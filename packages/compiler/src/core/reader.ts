import type { Config } from './config.js';
import type { Finding, Report } from './diagnostic.js';
import type { Document } from './document.js';
import type { JsonObject } from './json.js';
import type { Position } from './position.js';
import type { Registry } from './registry.js';
import type { Scope } from './scope.js';
import type { Attributes, Content, Tag } from './tag.js';

/** A decoded file: no byte-order mark, `\n` line ends, composed accents. */
export interface SourceFile {
  path: string;
  text: string;
  /** For a guide, its path under `instructions/`. */
  instruction?: string;
}

/** The project as a reader sees it while it reads one file. */
export interface FileContext {
  config: Config;
  registry: Registry;
  report: Report;
  /**
   * Reads another text file of the project and records it as a dependency of this one. `report`
   * receives the problems of a file that exists, such as a wrong encoding.
   */
  readText(path: string, report?: Report): string | undefined;
  /**
   * Lists the files at any depth of a folder that some reader is offered. Adding or removing one
   * reads this file again.
   */
  listFiles(folder: string): string[];
  /** Reads a guide in the same way, from the project's instructions or else the package's. */
  readInstruction(name: string): SourceFile | undefined;
}

/** A file, split at the end of its front matter. */
export interface SplitFile {
  /** The keys of the front matter. It is empty when there is none, or when it does not parse. */
  data: JsonObject;
  /** Whether the front matter does not parse, which has been reported. */
  broken: boolean;
  /** The text after the front matter. */
  body: string;
  bodyAt: Position;
}

export interface TagInput {
  /** Where the item starts in the file. */
  at: Position;
  /** Where it ends. The default is the end of its body, or of its first line. */
  end?: Position;
  /** They are checked as those of a written tag are. */
  attributes?: Attributes;
  /** What follows `#` in a reference to it, where that is not to be made from its id. */
  anchor?: string;
  /** Other anchors that lead to it, such as that of the heading which it was read from. */
  aliases?: readonly string[];
  /** The same as a `scope` among the attributes. */
  scope?: string;
  /** Where each value is written. By default it is searched for between `at` and `end`. */
  attributeAt?: Record<string, Position>;
  body?: Content | readonly Content[];
  /** Whether the tag stands inside a sentence. */
  inline?: boolean;
}

/** A field that is given replaces the key of that name in the file's front matter. */
export interface DocumentInput {
  /** A declared document type. */
  type: string;
  /** The default is the front matter's, or else the file's name. */
  id?: string;
  /** The default is the front matter's, or else a leading `#` heading, or else the id. */
  title?: string;
  body: readonly Content[];
  status?: string;
  description?: string;
  domain?: string;
  category?: string;
  author?: string;
  date?: string;
  tags?: readonly string[];
  /** References to other documents, as `type/id`. */
  context?: readonly string[];
  /** Further keys, which are shown as details. */
  meta?: JsonObject;
  /** Where the given fields are written, so that a problem with one is reported there. */
  keyAt?: Record<string, Position>;
  /** The scope of a file whose front matter sets none. */
  scope?: Scope;
  /** Whether the naming rules skip the ids of the document and its items, such as `FR-001`. */
  freeIds?: boolean;
  /** Set it to false for a format in which a leading `---` does not open front matter. */
  frontMatter?: boolean;
}

/** The helpers that work on the text of one file. */
export interface FileHelpers {
  /** Splits off the YAML front matter, and reports it if it does not parse. */
  readFrontMatter(): SplitFile;
  /**
   * Parses Markdown: by default all that follows the front matter, or else a piece of the file that
   * starts at `at`. The nodes have their positions in the file.
   */
  parseMarkdown(text?: string, at?: Position): Promise<Content[]>;
  /** Returns the position of an offset in the file's text. */
  positionAt(offset: number): Position;
  /** Creates a use of any declared tag, for the body of a document or of another tag. */
  createTag(name: string, input: TagInput): Tag;
}

/** Another file that belongs to the document. The positions that its helpers give name it. */
export interface DocumentPart extends FileHelpers {
  file: SourceFile;
}

/** The helpers are bound to the file that is being read, and may be destructured. */
export interface ReadContext extends FileContext, FileHelpers {
  /** Opens another file whose content goes into this document. It is undefined if unreadable. */
  readPart(path: string): DocumentPart | undefined;
  /** Checks the tags and collects the ids, anchors, scopes and references, as for a `.mdoc` file. */
  createDocument(input: DocumentInput): Promise<Document>;
}

/** A reader needs a `pattern`, `extensions`, or both. It is offered a file that matches either. */
export interface Reader {
  /**
   * Globs from the project root. One without a slash matches a file's name in any source folder,
   * and one that starts with `!` excludes files. One that starts with a fixed folder makes that
   * folder a source for this reader.
   */
  pattern?: string | readonly string[];
  /** File extensions, in lower case and with the dot. */
  extensions?: readonly string[];
  /**
   * Returns undefined to pass the file to the next reader. A file that cannot be decoded is passed
   * with empty text and the reader's reports are dropped, so that it still becomes a node in the
   * graph.
   */
  read(
    file: SourceFile,
    context: ReadContext,
  ): Promise<Document | undefined> | Document | undefined;
}

export function defineReader(reader: Reader): Reader {
  return reader;
}

/** The result of reading one file. It is plain data, so it can be cached. */
export interface FileResult {
  path: string;
  document: Document | undefined;
  findings: Finding[];
  /** The other files that were read or looked for, and the listed folders with a `/` at the end. */
  dependencies: string[];
  /** A hash of the path, and of the text of the file and its dependencies. */
  stamp?: string;
}
