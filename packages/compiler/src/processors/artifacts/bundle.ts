import { isObject, type Json, type JsonObject } from '../../core/json.js';
import { groupBy } from '../../core/order.js';
import { getOutline } from '../../core/outline.js';
import type { Section } from '../../core/plugin.js';
import type { BundleBuilder, RowItem } from '../../render/bundle-builder.js';
import { compact, compactKeys } from './compact.js';
import type { ArtifactHandler } from './handler.js';
import type {
  Artifact,
  ArtifactLink,
  GherkinBlock,
  GherkinStep,
  GherkinTable,
} from './readers/artifact.js';
import { omit, pick } from './readers/data.js';

/**
 * These keys have a fixed meaning in every bundle, so they are reserved even in a bundle that does
 * not use them.
 */
const RESERVED = /^(?:type|id|title|source|status|tags|tldr|description|context|domain|data)$/;

/**
 * Formats a link as the ref of its target. A route, a step and a scenario also keep the text that
 * the author wrote.
 */
function formatLink(
  { reference: key, note }: ArtifactLink,
  { spec, document }: BundleBuilder,
): string | number {
  const reference = getOutline(document).reference(key);
  if (!reference) return note ?? '';
  if (reference.kind === 'step') return Number(reference.text);
  const target = reference.kind === 'scenario' ? undefined : spec.targetOf(reference);
  const name = target ? (target.document ? target.ref : target.path) : reference.text;
  return note ? `${name} (${note})` : name;
}

export function groupLinksByKind(
  links: readonly ArtifactLink[],
  bundle: BundleBuilder,
): JsonObject {
  return Object.fromEntries(
    [...groupBy(links, ({ kind }) => kind)].map(([kind, each]) => {
      const texts = [...new Set(each.map((link) => formatLink(link, bundle)))];
      return [kind, texts.length === 1 ? (texts[0] ?? '') : texts];
    }),
  );
}

function formatGridLines(grid: GherkinTable = []): string[] {
  const escape = (cell: string): string => cell.replace(/[\\|]/g, '\\$&').replaceAll('\n', '\\n');
  return grid.map((row) => `|${row.map(escape).join('|')}|`);
}

function formatDocStringLines(docString: GherkinStep['docString']): string[] {
  if (!docString) return [];
  const content = docString.content.replaceAll('"""', String.raw`\"\"\"`);
  return [`"""${docString.mediaType}`, content, '"""'];
}

/** Steps are kept as Gherkin text, which agents read best and which is shorter than a table. */
function formatGherkin({ steps, examples }: GherkinBlock): string {
  return [
    ...steps.flatMap(({ keyword, text, table, docString }) => [
      keyword + text,
      ...formatGridLines(table),
      ...formatDocStringLines(docString),
    ]),
    ...examples.flatMap(({ keyword, name, description, tags, table }) => [
      ...(tags.length > 0 ? [tags.map((tag) => `@${tag}`).join(' ')] : []),
      `${keyword}: ${name}`.trim(),
      ...(description ? [description] : []),
      ...formatGridLines(table),
    ]),
  ].join('\n');
}

function addGherkin(blocks: readonly GherkinBlock[], bundle: BundleBuilder): void {
  const items = new Map<string | undefined, RowItem>();
  for (const block of blocks) {
    const { kind, anchor: id, name, rule, tags, description } = block;
    const item = { kind, anchor: id, parent: items.get(rule) };
    items.set(id, item);
    bundle.add(
      `${kind}s`,
      { id, name, rule, tags, description, steps: formatGherkin(block) },
      item,
    );
  }
}

/**
 * Adds the author's keys at the top level of the bundle. A key goes under `data` instead if its
 * name is taken, or if its value is blank and would be dropped.
 */
function addContent({ content }: Artifact, bundle: BundleBuilder): void {
  const isPayload = bundle.document.type === 'fixture';
  if (!isObject(content) || isPayload) {
    const isEmpty = content === null || (isObject(content) && Object.keys(content).length === 0);
    if (!isEmpty) bundle.set('data', isPayload ? content : compact(content));
    return;
  }
  const isBlank = (value: Json): boolean =>
    value === '' || (Array.isArray(value) && value.length === 0);
  const displaced = pick(
    content,
    (key, value) => RESERVED.test(key) || bundle.has(key) || isBlank(value),
  );
  const own = compactKeys(omit(content, ...Object.keys(displaced)));
  for (const [key, value] of Object.entries(own)) bundle.set(key, value);
  if (Object.keys(displaced).length > 0) bundle.set('data', displaced);
}

export function createArtifactBundleSection(handlers: readonly ArtifactHandler[]): Section {
  return {
    applies: (document) => document.artifact !== undefined,
    bundle({ artifact }, bundle) {
      if (!artifact) return;
      const own = artifact.links.filter(({ from }) => from === undefined);
      if (own.length > 0) bundle.set('refs', groupLinksByKind(own, bundle));
      if (artifact.gherkin) addGherkin(artifact.gherkin, bundle);
      handlers.find(({ type }) => type === bundle.document.type)?.bundle(artifact, bundle);
      addContent(artifact, bundle);
    },
  };
}
