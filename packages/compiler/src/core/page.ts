import type { JsonObject } from './json.js';
import type { OutputFile } from './output-file.js';
import type { Content } from './tag.js';

/** A page before it is serialised. */
export interface Page {
  /** Its path under `docsDir`, without `.mdx`. */
  slug: string;
  title: string;
  description?: string | undefined;
  /** More keys for Starlight's front matter. */
  frontMatter?: JsonObject;
  content: Content[];
  /** The diagrams and assets that the page shows. */
  files: OutputFile[];
}
