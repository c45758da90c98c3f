import type { z } from 'zod';
import type { BundleBuilder, Row } from './bundle-builder.js';
import type { Config } from './config.js';
import type { ContentBuilder } from './content-builder.js';
import type { Report } from './diagnostic.js';
import type { Reference } from './reference.js';
import type { Attributes, Content, Tag } from './tag.js';

/** What a tag may use while its file is read. */
export interface ParseContext {
  path: string;
  config: Config;
  report: Report;
  /**
   * Reads another text file of the project, and notes that this one depends on it. `report` hears
   * what is wrong with a file that exists, such as its encoding.
   */
  readText(path: string, report?: Report): string | undefined;
  /** Adds a reference that no attribute holds, such as one inside a fence. */
  refer(reference: Omit<Reference, 'key' | 'scope' | 'holder' | 'from'>): void;
}

/** Everything about one tag. Checks, links, bundles, pages and editor support derive from it. */
export interface TagProcessor<A = Attributes, P = unknown> {
  name: string;
  description: string;
  /** The tags that it may stand in; `document` is outside any tag. Anywhere when left out. */
  parents?: readonly string[];
  /** A `z.object`. Every tag also takes `scope`. */
  attributes?: z.ZodType<A>;
  /** Older attribute names → the current ones. */
  older?: Readonly<Record<string, string>>;
  /** The attribute that names it; `id` by default, and `false` for none. */
  identity?: string | false;
  /** Its ids are words or keys from elsewhere, to which the naming rules do not apply. */
  freeId?: boolean;
  /** Several may have the same id, as citations of one key do. */
  repeats?: boolean;
  /** Its ids need only be unique under the anchor that this returns, and are anchored below it. */
  within?(tag: Tag<A, P>, parent: Tag | undefined): string | undefined;
  /** An attribute that holds a reference. The tag is hidden wherever its target is hidden. */
  scopeFrom?: string;
  /** Whether it may stand inside a sentence. */
  inline?: boolean;
  /** On a page it follows the word before it without a gap, even from a line of its own. */
  clings?: boolean;
  /** A body without a fence is one code block of this language, not Markdown. */
  rawBody?: string;
  /** Fills in or rewrites attributes before they are checked. `written` gives a value's own text. */
  normalise?(tag: Tag, report: Report, written: (name: string) => string | undefined): void;
  /** Checks the tag, and reads what its body embeds. The result must be plain data. */
  parse?(tag: Tag<A>, context: ParseContext): P | Promise<P>;
  /** The bundle's table for it. Without one, its prose joins that of the tag around it. */
  bundlePath?: string;
  /** Reshapes its row, which by default holds its parent, its attributes and its `text`. */
  row?(tag: Tag<A, P>, row: Row, bundle: BundleBuilder): Row | undefined;
  /** What stands in its place in a bundle's Markdown. */
  prose?(tag: Tag<A, P>, bundle: BundleBuilder): Content[];
  /** Heads a run of these tags on a page, unless the author put a heading there. */
  heading?: string;
  /** What stands in its place on the page: by default, a card with its attributes and body. */
  render?(tag: Tag<A, P>, page: ContentBuilder): Content | Content[];
  /** Renders a run of neighbours together, as the rows of one table. */
  renderAll?(tags: Tag<A, P>[], page: ContentBuilder): Content | Content[];
}

export function defineTag<A = Record<string, never>, P = undefined>(
  tag: TagProcessor<A, P>,
): TagProcessor<A, P> {
  return tag;
}
