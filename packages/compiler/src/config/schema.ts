import { z } from 'zod';
import type { AggregateProcessor } from '../core/aggregate-processor.js';
import type { Codes } from '../core/codes.js';
import type { ItemContext } from '../core/context-rules.js';
import { CONVENTION_NAMES } from '../core/conventions.js';
import { isObject, type Json } from '../core/json.js';
import type { DocumentType, Rule, Section } from '../core/plugin.js';
import type { Reader } from '../core/reader.js';
import type { Resolver } from '../core/resolver.js';
import type { SidebarConfig, SidebarEntryOpts } from '../core/sidebar.js';
import type { TagProcessor } from '../core/tag-processor.js';
import { formatSeries } from '../core/words.js';

const text = z.string().trim().min(1, 'expected some text');
const texts = z.array(text).readonly();

export function createHookSchema<F>(): z.ZodCustom<NonNullable<F>, NonNullable<F>> {
  return z.custom((value) => typeof value === 'function', 'expected a function');
}

/**
 * Validates a list of `define…` results without copying them, because tags are compared by
 * identity.
 */
function createDeclarationsSchema<T>(
  ...keys: (keyof T & string)[]
): z.ZodType<readonly T[], readonly T[]> {
  const isComplete = (value: unknown): boolean =>
    isObject(value) && keys.every((key) => value[key]);
  return z.array(z.custom<T>(isComplete, `expected an object with ${formatSeries(keys, 'and')}`));
}

const entryOptions = z
  .object({
    label: text,
    collapsed: z.boolean(),
    groupByDomain: z.boolean(),
    groupByCategory: z.boolean(),
    link: text,
    filter: createHookSchema<SidebarEntryOpts['filter']>(),
    mapLabel: createHookSchema<SidebarEntryOpts['mapLabel']>(),
    sort: createHookSchema<SidebarEntryOpts['sort']>(),
  })
  .partial();

const entry = z.tuple([z.string(), z.string(), entryOptions.optional()], {
  error: 'expected [id, "Section/Group", options?]',
});

const sidebar = z.object({
  entries: z.array(entry.readonly()).readonly(),
  transform: createHookSchema<SidebarConfig['transform']>(),
  starspec: z.union(
    [z.boolean(), entryOptions.pick({ label: true, collapsed: true, filter: true })],
    'expected false, or an object with label, collapsed or filter',
  ),
});

/** Either `{ slug: 'Label' | { label, children } }`, or a list of slugs and `{ slug, … }`. */
export type Taxonomy =
  | readonly (string | (TaxonomyBranch & { slug: string }))[]
  | { readonly [slug: string]: string | TaxonomyBranch };

export interface TaxonomyBranch {
  label?: string;
  children?: Taxonomy;
}

const taxonomy: z.ZodType<Taxonomy, Taxonomy> = z.lazy(() => taxonomyForms);
const branch = z.object({ label: text.optional(), children: taxonomy.optional() });
const taxonomyForms = z.union(
  [
    z.array(z.union([text, branch.extend({ slug: text })])),
    z.record(z.string(), z.union([text, branch])),
  ],
  'expected { slug: "Label" }, { slug: { label, children } } or [{ slug, label, children }]',
);

function isTextList(value: unknown): value is string[] {
  return Array.isArray(value) && value.every((each) => typeof each === 'string' && each !== '');
}

/** Returns what a reader lacks. One that can match no file would silently read nothing. */
function findReaderProblem(value: unknown): string | undefined {
  if (!isObject(value) || typeof value.read !== 'function')
    return 'expected an object with pattern and read';
  const { pattern = [], extensions = [] } = value;
  const globs = [pattern].flat();
  if (!isTextList(globs)) return 'expected pattern to be a glob or a list of globs';
  if (!isTextList(extensions) || !extensions.every((each) => each.startsWith('.')))
    return 'expected extensions to be a list such as [".md"]';
  if (extensions.length > 0 || globs.some((glob) => !glob.startsWith('!'))) return undefined;
  return 'expected a pattern such as "docs/risks/*.md", or extensions such as [".risk"]';
}

const reader = z.custom<Reader>((value) => findReaderProblem(value) === undefined, {
  error: ({ input }) => findReaderProblem(input),
});

const plugin = z
  .object({
    name: text,
    tags: createDeclarationsSchema<TagProcessor<unknown>>('name'),
    documentTypes: createDeclarationsSchema<DocumentType>('name', 'plural'),
    aggregates: createDeclarationsSchema<AggregateProcessor>('id', 'title', 'collect'),
    rules: createDeclarationsSchema<Rule>('id', 'check'),
    sections: createDeclarationsSchema<Section>('applies'),
    readers: z.array(reader).readonly(),
    resolvers: z.record(z.string(), z.custom<Resolver>()),
    itemKinds: z.record(z.string(), z.custom<ItemContext>(isObject, 'expected an object')),
    codes: z.custom<Codes>(isObject, 'expected an object'),
  })
  .partial();

const variable: z.ZodType<Json, Json> = z.json();

export const configSchema = z
  .object({
    $schema: text,
    contentDir: text,
    artifactDirs: texts,
    instructionsDir: text,
    outDir: text,
    docsDir: text,
    mode: z.enum(['full', 'journal']),
    conventions: z.array(z.enum(CONVENTION_NAMES)).readonly(),
    title: text,
    site: z.url({ protocol: /^https?$/, error: 'expected a URL such as "https://example.com"' }),
    base: z.string().regex(/^[^:?#\\]*$/, 'expected a path such as "/spec"'),
    ignore: texts,
    sidebar: sidebar.partial(),
    taxonomy,
    categories: z.record(z.string(), text),
    rules: z.record(z.string(), z.enum(['off', 'warning', 'error'])),
    variables: z.record(z.string(), variable),
    diagrams: z.object({ engine: z.enum(['graphviz', 'd2']) }).partial(),
    server: z.object({ allowedHosts: texts, allowedOrigins: texts }).partial(),
    plugins: z.union([z.array(plugin).readonly(), plugin], 'expected a list of plugins'),
    trace: z
      .object({ include: texts, exclude: texts, tests: texts, reports: texts, sourceUrl: text })
      .partial(),
  })
  .partial();

export type UserConfig = z.input<typeof configSchema>;

export function defineConfig(config: UserConfig): UserConfig {
  return config;
}
