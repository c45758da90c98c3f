import type {
  Background,
  FeatureChild,
  Location,
  Rule,
  Scenario,
  Step,
  TableRow,
  Tag,
} from '@cucumber/messages';
import type { Document } from '../../../core/document.js';
import type { Position } from '../../../core/position.js';
import { defineReader, type ReadContext, type SourceFile } from '../../../core/reader.js';
import { toKebabCase } from '../../../core/words.js';
import { paragraph } from '../../../render/elements.js';
import { ArtifactDraft } from './artifact-draft.js';
import type { GherkinBlock, GherkinStep, GherkinTable } from './artifact.js';
import { linkMentionedPaths } from './data-links.js';
import { parseProse, splitDescription } from './data-prose.js';
import { getWrittenScalar, toJsonObject } from './data.js';
import { readGherkinHeader } from './gherkin-header.js';
import { resolveArtifactType } from './identity.js';
import { LinkCollector } from './link-collector.js';

const MAX_ANCHOR_LENGTH = 80;

function toPosition({ line, column = 1 }: Location): Position {
  return { line, column };
}

function dedent(text: string): string {
  const lines = text.split('\n');
  const indent = lines.reduce(
    (least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least),
    Infinity,
  );
  return lines
    .map((line) => line.slice(indent).trimEnd())
    .join('\n')
    .trim();
}

function toTable(rows: readonly (TableRow | undefined)[]): GherkinTable {
  return rows.flatMap((row) => (row ? [row.cells.map(({ value }) => value)] : []));
}

function getTagNames(tags: readonly Tag[]): string[] {
  return tags.map(({ name }) => name.slice(1)).filter(Boolean);
}

function toStep({ keyword, text, dataTable, docString }: Step): GherkinStep {
  return {
    keyword,
    text,
    ...(dataTable && { table: toTable(dataTable.rows) }),
    ...(docString && {
      docString: { content: docString.content, mediaType: docString.mediaType ?? '' },
    }),
  };
}

function toBlock(
  kind: GherkinBlock['kind'],
  node: Rule | Background | Scenario,
  draft: ArtifactDraft,
  rule?: string,
): GherkinBlock {
  const { keyword, name, location } = node;
  const wanted = toKebabCase(name.slice(0, MAX_ANCHOR_LENGTH));
  return {
    kind,
    anchor: draft.anchor(wanted, kind, name || keyword, toPosition(location)),
    keyword,
    name,
    rule,
    description: dedent(node.description),
    tags: 'tags' in node ? getTagNames(node.tags) : [],
    steps: 'steps' in node ? node.steps.map(toStep) : [],
    examples: ('examples' in node ? node.examples : []).map((examples) => ({
      keyword: examples.keyword,
      name: examples.name,
      description: dedent(examples.description),
      tags: getTagNames(examples.tags),
      table: toTable([examples.tableHeader, ...examples.tableBody]),
    })),
  };
}

function toBlocks(
  children: readonly FeatureChild[],
  draft: ArtifactDraft,
  parent?: string,
): GherkinBlock[] {
  return children.flatMap(({ rule, background, scenario }) => {
    if (background) return toBlock('background', background, draft, parent);
    if (scenario) return toBlock('scenario', scenario, draft, parent);
    if (!rule) return [];
    const head = toBlock('rule', rule, draft);
    return [head, ...toBlocks(rule.children, draft, head.anchor)];
  });
}

async function read(file: SourceFile, context: ReadContext): Promise<Document> {
  const { parseGherkin } = await import('./gherkin-parser.js');
  const links = new LinkCollector(file.text);
  const written = readGherkinHeader(file.text, links);
  const type =
    resolveArtifactType(getWrittenScalar(written, 'type'), 'feature', context) ?? 'feature';
  const draft = new ArtifactDraft(file, 'feature', type, context, links);
  const header = draft.readHeader(written);
  linkMentionedPaths(header, draft.links);
  const content = toJsonObject(header.value);

  // Text pasted from a web page has no-break spaces after its keywords.
  const { feature, problem } = parseGherkin(file.text.replaceAll('\u00a0', ' '));
  if (problem) {
    context.report(problem);
    return draft.finishBroken(content);
  }
  if (!feature) return draft.finish({ content });

  const { name, language, tags, children } = feature;
  draft.fields.tags = [...new Set([...draft.fields.tags, ...getTagNames(tags)])];
  const [text, at] = [dedent(feature.description), toPosition(feature.location)];
  if (text && draft.fields.description)
    draft.body = (await parseProse(text, at, draft)) ?? [paragraph(text)];
  else if (text) await splitDescription(text, at, draft);
  if (language !== 'en') content.language = language;
  if (name && (draft.fields.title ?? name) !== name) content.feature = name;

  const gherkin = toBlocks(children, draft);
  for (const [index, { description }] of gherkin.entries()) {
    const nodes = await parseProse(description, draft.anchors[index]?.at ?? at, draft);
    if (nodes) draft.prose.set(description, nodes);
  }
  return draft.finish({ content, gherkin }, name);
}

export const gherkinReader = defineReader({ extensions: ['.feature'], read });
