import type { AggregateProcessor } from './aggregate-processor.js';
import type { BundleBuilder } from './bundle-builder.js';
import type { Codes } from './codes/code.js';
import type { ContentBuilder } from './content-builder.js';
import type { Problem } from './diagnostic.js';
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
  /** Whether journal mode reads it. */
  journal?: boolean;
  /** Older names of the type. */
  older?: readonly string[];
  /** Whether a file may hold several root tags, whose ids are then their own. */
  manyRoots?: boolean;
}

/** A check across documents. It sees the whole spec, whatever the scope. */
export interface Rule {
  id: string;
  /** A problem without a `code` takes the rule's id, and one without `at` the file's start. */
  check(spec: Spec, report: (document: Document, problem: RuleProblem) => void): void;
}

export type RuleProblem = Omit<Problem, 'code' | 'at'> & Partial<Pick<Problem, 'code' | 'at'>>;

/** Adds to the pages and bundles of whole documents, where a tag adds only what it holds. */
export interface Section {
  applies(document: Document): boolean;
  /** Stands in place of the usual header: badges, tldr, tags and particulars. */
  header?(document: Document, page: ContentBuilder): Content | Content[];
  /** Goes between the page's header and its body. */
  top?(document: Document, page: ContentBuilder): Content | Content[];
  /** Goes between the body and "Related". */
  bottom?(document: Document, page: ContentBuilder): Content | Content[];
  bundle?(document: Document, bundle: BundleBuilder): void;
}

/** The built-in features are plugins of this same shape. */
export interface Plugin {
  tags?: readonly TagProcessor<unknown>[];
  documentTypes?: readonly DocumentType[];
  aggregates?: readonly AggregateProcessor[];
  rules?: readonly Rule[];
  sections?: readonly Section[];
  readers?: readonly Reader[];
  /** By the `form` of reference that each resolves. */
  resolvers?: Readonly<Record<string, Resolver>>;
  /** The codes that it reports, besides the ids of its rules, so that `rules` can name them. */
  codes?: Codes;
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
