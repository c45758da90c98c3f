export { z } from 'zod';

export { check, type CheckResult } from './check.js';
export { compile, type CompileResult } from './compile.js';
export type { ConfigOptions } from './config/load.js';
export { defineConfig, type UserConfig } from './config/schema.js';
export { graphOf, type SpecGraph } from './graph/export.js';
export { SidebarBuilder } from './passes/public/sidebar-builder.js';

export { defineAggregate, type AggregateProcessor } from './core/aggregate-processor.js';
export {
  AstWalker,
  childTags,
  findTags,
  type NodeVisitor,
  type VisitResult,
  type WalkContext,
} from './core/ast-walker.js';
export { date, itemRef, list, localRef, ref, slug } from './core/attributes.js';
export { BundleBuilder, markdownOf, type Row, type RowItem } from './render/bundle-builder.js';
export type { DocumentContext, ItemContext } from './core/context-rules.js';
export type { Config } from './core/config.js';
export { ContentBuilder } from './render/content-builder.js';
export type { Diagnostic, Problem, Summary } from './core/diagnostic.js';
export type { Document } from './core/document.js';
export type { Edge, Item, Target } from './core/edge.js';
export {
  badge,
  block,
  bullets,
  card,
  code,
  details,
  facts,
  fence,
  heading,
  hyperlink,
  inline,
  paragraph,
  strong,
  table,
} from './render/elements.js';
export { plainText } from './core/plain-text.js';
export {
  defineDocumentType,
  definePlugin,
  defineRule,
  defineSection,
  type DocumentType,
  type Plugin,
  type Rule,
  type Section,
} from './core/plugin.js';
export type { Position } from './core/position.js';
export {
  defineReader,
  type DocumentPart,
  type DocumentInput,
  type ReadContext,
  type Reader,
  type SourceFile,
  type SplitFile,
  type TagInput,
} from './core/reader.js';
export { mapSections, type MarkdownSection } from './readers/sections.js';
export type {
  SidebarEntry,
  SidebarEntryContext,
  SidebarEntryOpts,
  SidebarItem,
} from './core/sidebar.js';
export type { Spec } from './core/spec.js';
export { defineTag, type TagProcessor } from './core/tag-processor.js';
export type { Content, Tag } from './core/tag.js';
export { UsageError } from './core/usage-error.js';
export type { ApiRole, DiffItem, DocumentDiff, FieldChange, TagDiff } from './core/diff.js';
