import type { BundleBuilder } from '../../core/bundle-builder.js';
import { isObject, type Json, type JsonObject } from '../../core/json.js';
import { groupBy } from '../../core/order.js';
import { outlineOf } from '../../core/outline.js';
import { defineSection } from '../../core/plugin.js';
import {
  type Artifact,
  type ArtifactLink,
  type Contract,
  type GherkinBlock,
  type GherkinStep,
  type Grid,
} from '../../readers/artifacts/artifact.js';
import { omit, pick } from '../../readers/artifacts/data.js';
import { compact, compactKeys, tabulate } from './compact.js';

/** Keys that mean something else in every bundle, whether or not this one has them. */
const RESERVED = /^(?:type|id|title|source|status|tags|tldr|description|context|domain|data)$/;

/** A link as the ref of its target. A route, a step and a scenario also keep their own words. */
function linkText(
  { reference: key, note }: ArtifactLink,
  { spec, document }: BundleBuilder,
): string | number {
  const reference = outlineOf(document).reference(key);
  if (!reference) return note ?? '';
  if (reference.kind === 'step') return Number(reference.text);
  const target = reference.kind === 'scenario' ? undefined : spec.targetOf(reference);
  const name = target ? (target.document ? target.ref : target.path) : reference.text;
  return note ? `${name} (${note})` : name;
}

function linksByKind(links: readonly ArtifactLink[], bundle: BundleBuilder): JsonObject {
  return Object.fromEntries(
    [...groupBy(links, ({ kind }) => kind)].map(([kind, each]) => {
      const texts = [...new Set(each.map((link) => linkText(link, bundle)))];
      return [kind, texts.length === 1 ? (texts[0] ?? '') : texts];
    }),
  );
}

function gridLines(grid: Grid = []): string[] {
  const escape = (cell: string): string => cell.replace(/[\\|]/g, '\\$&').replaceAll('\n', '\\n');
  return grid.map((row) => `|${row.map(escape).join('|')}|`);
}

function docStringLines(docString: GherkinStep['docString']): string[] {
  if (!docString) return [];
  const content = docString.content.replaceAll('"""', String.raw`\"\"\"`);
  return [`"""${docString.mediaType}`, content, '"""'];
}

/** Steps stay Gherkin, which an agent reads best and which is shorter than any table of them. */
function gherkinOf({ steps, examples }: GherkinBlock): string {
  return [
    ...steps.flatMap(({ keyword, text, table, docString }) => [
      keyword + text,
      ...gridLines(table),
      ...docStringLines(docString),
    ]),
    ...examples.flatMap(({ keyword, name, description, tags, table }) => [
      ...(tags.length > 0 ? [tags.map((tag) => `@${tag}`).join(' ')] : []),
      `${keyword}: ${name}`.trim(),
      ...(description ? [description] : []),
      ...gridLines(table),
    ]),
  ].join('\n');
}

function addGherkin(blocks: readonly GherkinBlock[], bundle: BundleBuilder): void {
  for (const block of blocks) {
    const { kind, anchor: id, name, rule, tags, description } = block;
    bundle.add(`${kind}s`, { id, name, rule, tags, description, steps: gherkinOf(block) });
  }
}

function filled(row: Record<string, Json | undefined>): JsonObject {
  return Object.fromEntries(
    Object.entries(row).flatMap(([key, value]) => (value === undefined ? [] : [[key, value]])),
  );
}

/** A row whose own columns come first, and keep their meaning whatever keys the author used. */
function withFields(own: Record<string, Json | undefined>, fields: JsonObject): JsonObject {
  const renamed = Object.entries(fields).map(
    ([key, value]) => [own[key] === undefined ? key : `(${key})`, value] as const,
  );
  return { ...filled(own), ...Object.fromEntries(renamed) };
}

function addContract(
  { operations, schemas }: Contract,
  links: readonly ArtifactLink[],
  bundle: BundleBuilder,
): void {
  const byOperation = groupBy(links, ({ from }) => from);
  const tables: Record<string, JsonObject[]> = {
    operations: operations.map(({ anchor: id, verb, name, fields }) =>
      withFields({ id, verb, name, ...linksByKind(byOperation.get(id) ?? [], bundle) }, fields),
    ),
    inputs: operations.flatMap(({ anchor, inputs }) =>
      inputs.map((row) => withFields({ operation: anchor }, row)),
    ),
    outputs: operations.flatMap(({ anchor, outputs }) =>
      outputs.map((row) => withFields({ operation: anchor }, row)),
    ),
    schemas: schemas.map(({ anchor: id, name, fields }) => withFields({ id, name }, fields)),
    properties: schemas.flatMap(({ anchor, properties }) =>
      properties.map((row) => withFields({ schema: anchor }, row)),
    ),
  };
  for (const [name, rows] of Object.entries(tables))
    bundle.set(name, tabulate(rows, ['name', 'type', 'required']));
}

/** The author's own keys stand at the top, and under `data` where one is taken or would be lost. */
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
    if (own.length > 0) bundle.set('refs', linksByKind(own, bundle));
    if (artifact.gherkin) addGherkin(artifact.gherkin, bundle);
    if (artifact.contract) addContract(artifact.contract, artifact.links, bundle);
    addContent(artifact, bundle);
  },
});
