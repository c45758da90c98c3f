import type { z } from 'zod';
import type { BundleBuilder, Row } from '../render/bundle-builder.js';
import type { ContentBuilder } from '../render/content-builder.js';
import type { Config } from './config.js';
import type { ItemContext } from './context-rules.js';
import type { Report } from './diagnostic.js';
import type { TagDiff } from './diff.js';
import type { Anchor } from './document.js';
import type { Reference } from './reference.js';
import type { Attributes, Content, Tag } from './tag.js';

/** What a tag may use while its file is read. */
export interface ParseContext {
  path: string;
  config: Config;
  report: Report;
  /**
   * Reads another text file of the project and records it as a dependency of this one. `report`
   * receives the problems of a file that exists, such as a wrong encoding.
   */
  readText(path: string, report?: Report): string | undefined;
  /**
   * Adds a reference that no attribute holds, such as one inside a fence. It starts at the tag, or
   * with `from` at that anchor.
   */
  refer(reference: Omit<Reference, 'key' | 'scope' | 'holder'>): void;
  /**
   * Makes something inside a fence a target of references, and returns its anchor. That is its
   * title, or `<kind>-<title>` if a tag or a heading goes by that name.
   */
  addAnchor(part: Pick<Anchor, 'kind' | 'title' | 'at'>): string;
}

/**
 * The definition of one tag. Checks, links, bundles, pages and editor support all derive from it.
 */
export interface TagProcessor<A = Attributes, P = unknown> {
  name: string;
  description: string;
  /**
   * The tags that may contain this one, where `document` means the top level. By default it is
   * allowed anywhere.
   */
  parents?: readonly string[];
  /** A `z.object`. Every tag also takes `scope`. */
  attributes?: z.ZodType<A>;
  /** Older attribute names → the current ones. */
  older?: Readonly<Record<string, string>>;
  /** The attribute that identifies the tag. It is `id` by default, and `false` means none. */
  identity?: string | false;
  /**
   * Whether the naming rules skip the tag's ids, because they are ordinary words or external keys.
   */
  freeId?: boolean;
  /** Whether several tags may have the same id, as citations of one key do. */
  repeats?: boolean;
  /** When another tag has the same id, this one keeps it as its anchor, and the other gets a prefix. */
  keepsAnchor?: boolean;
  /** Proposes a better id for one that is well formed. `reason` follows the id in the message. */
  suggestId?(id: string): { id: string; code: string; reason: string } | undefined;
  /**
   * Returns the anchor under which the tag's own anchor is nested. Its id need only be unique
   * there.
   */
  within?(tag: Tag<A, P>, parent: Tag | undefined): string | undefined;
  /** An attribute that holds a reference. The tag is hidden wherever its target is hidden. */
  scopeFrom?: string;
  /** Adjusts what `starspec diff` reports. By default it compares the text and every attribute. */
  diff?: TagDiff;
  /** Whether the tag may appear inside a sentence. */
  inline?: boolean;
  /**
   * Whether the tag is rendered directly after the preceding word with no space, even when it is
   * written on a line of its own.
   */
  clings?: boolean;
  /**
   * When set, a body without a fence is read as one code block in this language instead of as
   * Markdown.
   */
  rawBody?: string;
  /**
   * Fills in or rewrites attributes before they are checked. `written` returns an attribute's
   * source text.
   */
  normalise?(tag: Tag, report: Report, written: (name: string) => string | undefined): void;
  /** Checks the tag, and reads what its body embeds. The result must be plain data. */
  parse?(tag: Tag<A>, context: ParseContext): P | Promise<P>;
  /**
   * The name of the tag's table in the bundle. Without one, its prose is merged into that of the
   * enclosing tag.
   */
  bundlePath?: string;
  /** When `get_context` adds it, and how `search` finds it. By default it follows what it points at. */
  context?: ItemContext;
  /**
   * Changes the tag's bundle row, which by default holds its parent, its attributes and its `text`.
   */
  row?(tag: Tag<A, P>, row: Row, bundle: BundleBuilder): Row | undefined;
  /** Returns the content that replaces the tag in a bundle's Markdown. */
  prose?(tag: Tag<A, P>, bundle: BundleBuilder): Content[];
  /** The heading above a run of these tags on a page, unless the author wrote one there. */
  heading?: string;
  /** Renders the tag on a page. The default is a card with its attributes and body. */
  render?(tag: Tag<A, P>, page: ContentBuilder): Content | Content[];
  /** Renders a run of adjacent tags together, for example as the rows of one table. */
  renderAll?(tags: Tag<A, P>[], page: ContentBuilder): Content | Content[];
}

export function defineTag<A = Record<string, never>, P = undefined>(
  tag: TagProcessor<A, P>,
): TagProcessor<A, P> {
  return tag;
}
