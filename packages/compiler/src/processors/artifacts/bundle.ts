import type { BundleBuilder } from '../../core/bundle-builder.js';
import { isObject, type Json, type JsonObject } from '../../core/json.js';
import { groupBy } from '../../core/order.js';
import { getOutline } from '../../core/outline.js';
import { defineSection } from '../../core/plugin.js';
import {
  type Artifact,
  type ArtifactLink,
  type Contract,
  type GherkinBlock,
  type GherkinStep,
  type GherkinTable,
} from '../../readers/artifacts/artifact.js';
import { omit, pick } from '../../readers/artifacts/data.js';
import { compact, compactKeys, tabulate } from './compact.js';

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

function groupLinksByKind(links: readonly ArtifactLink[], bundle: BundleBuilder): JsonObject {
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
  for (const block of blocks) {
    const { kind, anchor: id, name, rule, tags, description } = block;
    bundle.add(`${kind}s`, { id, name, rule, tags, description, steps: formatGherkin(block) });
  }
}

function omitUndefined(row: Record<string, Json | undefined>): JsonObject {
  return Object.fromEntries(
    Object.entries(row).flatMap(([key, value]) => (value === undefined ? [] : [[key, value]])),
  );
}

/**
 * Appends the author's fields to the built-in columns in `own`. A field whose key clashes with a
 * built-in column is renamed to `(key)`.
 */
function mergeAuthorFields(own: Record<string, Json | undefined>, fields: JsonObject): JsonObject {
  const renamed = Object.entries(fields).map(
    ([key, value]) => [own[key] === undefined ? key : `(${key})`, value] as const,
  );
  return { ...omitUndefined(own), ...Object.fromEntries(renamed) };
}

function addContract(
  { operations, schemas }: Contract,
  links: readonly ArtifactLink[],
  bundle: BundleBuilder,
): void {
  const byOperation = groupBy(links, ({ from }) => from);
  const tables: Record<string, JsonObject[]> = {
    operations: operations.map(({ anchor: id, verb, name, fields }) =>
      mergeAuthorFields(
        { id, verb, name, ...groupLinksByKind(byOperation.get(id) ?? [], bundle) },
        fields,
      ),
    ),
    inputs: operations.flatMap(({ anchor, inputs }) =>
      inputs.map((row) => mergeAuthorFields({ operation: anchor }, row)),
    ),
    outputs: operations.flatMap(({ anchor, outputs }) =>
      outputs.map((row) => mergeAuthorFields({ operation: anchor }, row)),
    ),
    schemas: schemas.map(({ anchor: id, name, fields }) => mergeAuthorFields({ id, name }, fields)),
    properties: schemas.flatMap(({ anchor, properties }) =>
      properties.map((row) => mergeAuthorFields({ schema: anchor }, row)),
    ),
  };
  for (const [name, rows] of Object.entries(tables))
    bundle.set(name, tabulate(rows, ['name', 'type', 'required']));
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

export const artifactBundle = defineSection({
  applies: (document) => document.artifact !== undefined,
  bundle({ artifact }, bundle) {
    if (!artifact) return;
    const own = artifact.links.filter(({ from }) => from === undefined);
    if (own.length > 0) bundle.set('refs', groupLinksByKind(own, bundle));
    if (artifact.gherkin) addGherkin(artifact.gherkin, bundle);
    if (artifact.contract) addContract(artifact.contract, artifact.links, bundle);
    addContent(artifact, bundle);
  },
});
