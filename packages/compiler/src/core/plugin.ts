import type { BundleBuilder } from '../render/bundle-builder.js';
import type { ContentBuilder } from '../render/content-builder.js';
import type { AggregateProcessor } from './aggregate-processor.js';
import type { Codes } from './codes.js';
import type { DocumentContext, ItemContext } from './context-rules.js';
import type { Problem } from './diagnostic.js';
import type { DocumentDiff } from './diff.js';
import type { Document } from './document.js';
import type { Reader } from './reader.js';
import type { Resolver } from './resolver.js';
import type { Spec } from './spec.js';
import type { TagProcessor } from './tag-processor.js';
import type { Content } from './tag.js';

export interface DocumentType {
  /** The front matter's `type`, and the name of its root tag if it has one. */
  name: string;
  /** Its folder, and the first part of its pages' URLs. */
  plural: string;
  description: string;
  /** Whether it is written as `.md`, `.yaml`, `.json` or `.feature` rather than `.mdoc`. */
  artifact?: boolean;
  /** Whether only a reader gives a file this type. A `.md` file's header, name or folder does not. */
  readerOnly?: boolean;
  /** Whether journal mode reads it. */
  journal?: boolean;
  /** Former names of the type, which are still accepted. */
  older?: readonly string[];
  /** Whether a file may hold several root tags, each with an id of its own. */
  manyRoots?: boolean;
  /** How `get_context` adds a document of this type. By default it adds the summary. */
  context?: DocumentContext;
}

/** A check across documents. It sees the whole spec, whatever the scope. */
export interface Rule {
  id: string;
  /** A problem's `code` defaults to the rule's id, and its `at` to the start of the file. */
  check(spec: Spec, report: (document: Document, problem: RuleProblem) => void): void;
}

export type RuleProblem = Omit<Problem, 'code' | 'at'> & Partial<Pick<Problem, 'code' | 'at'>>;

/**
 * Adds content to the page and bundle of a whole document. A tag, by contrast, adds only its own
 * content.
 */
export interface Section {
  applies(document: Document): boolean;
  /** Replaces the default header, which shows the badges, tldr, tags and details. */
  header?(document: Document, page: ContentBuilder): Content | Content[];
  /** Goes between the page's header and its body. */
  top?(document: Document, page: ContentBuilder): Content | Content[];
  /** Goes between the body and "Related". */
  bottom?(document: Document, page: ContentBuilder): Content | Content[];
  bundle?(document: Document, bundle: BundleBuilder): void;
  /** Returns what `starspec diff` compares besides the front matter, the prose and the tags. */
  diff?(document: Document): DocumentDiff;
}

/** An extension of the compiler. The built-in features are plugins too. */
export interface Plugin {
  tags?: readonly TagProcessor<unknown>[];
  documentTypes?: readonly DocumentType[];
  aggregates?: readonly AggregateProcessor[];
  rules?: readonly Rule[];
  sections?: readonly Section[];
  /** They are tried in order, before those of earlier plugins and the built-in ones. */
  readers?: readonly Reader[];
  /** Resolvers, keyed by the `form` of reference that each resolves. */
  resolvers?: Readonly<Record<string, Resolver>>;
  /**
   * The codes that the plugin reports besides the ids of its rules. Listing them lets the config's
   * `rules` name them.
   */
  codes?: Codes;
  /** The context rules for the rows that it adds to bundles and that are no tags, by their kind. */
  itemKinds?: Readonly<Record<string, ItemContext>>;
}

export function defineDocumentType(type: DocumentType): DocumentType {
  return type;
}

export function defineRule(rule: Rule): Rule {
  return rule;
}

export function defineSection(section: Section): Section {
  return section;
}

export function definePlugin(plugin: Plugin): Plugin {
  return plugin;
}

/** Returns the document type whose root is the given tag. */
export function toDocumentType(
  root: { name: string; description: string },
  more: Partial<DocumentType> = {},
): DocumentType {
  return { name: root.name, plural: `${root.name}s`, description: root.description, ...more };
}
