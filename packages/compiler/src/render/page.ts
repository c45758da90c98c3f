import type { JsonObject } from '../core/json.js';
import type { OutputFile } from '../core/output-file.js';
import type { Content } from '../core/tag.js';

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
