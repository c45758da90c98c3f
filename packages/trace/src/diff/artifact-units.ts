import { isObject } from '@starspec/compiler/base';
import { joinRef, type Document, type Spec } from '@starspec/compiler/core';
import type { GherkinBlock, GherkinTable } from '@starspec/compiler/processors';
import { collectContractUnits } from './contract-units.js';
import { addLinks, collectDocumentUnits, groupLinksByItem } from './document-units.js';
import { flattenToFacts, joinOnOneLine, type DiffUnit, type UnlocatedUnit } from './unit.js';

function formatGrid(grid: GherkinTable = []): string {
  return grid.map((row) => `| ${row.join(' | ')} |`).join(' ');
}

function toScenarioUnit(block: GherkinBlock, { ref }: Document): UnlocatedUnit {
  const { anchor, kind, description, steps, examples, tags, rule } = block;
  const texts = [
    description,
    ...steps.flatMap(({ keyword, text, table, docString }) => [
      keyword,
      text,
      formatGrid(table),
      docString?.content,
    ]),
    ...examples.map(({ table }) => formatGrid(table)),
  ];
  const facts = flattenToFacts({ tags, rule });
  return { ref: joinRef(ref, anchor), kind, holder: ref, wording: joinOnOneLine(texts), facts };
}

/**
 * Collects the units of a document in any format, including an artifact's data, scenarios and
 * operations.
 */
export function collectDiffUnits(document: Document, spec: Spec): DiffUnit[] {
  const units = collectDocumentUnits(document, spec);
  if (!document.artifact) return units;
  const { content, gherkin = [], contract } = document.artifact;
  flattenToFacts(content, isObject(content) ? '' : 'content', units[0]?.facts);

  const links = groupLinksByItem(document, spec);
  const lines = new Map(document.anchors.map(({ anchor, at }) => [anchor, at.line]));
  const parts = [
    ...gherkin.map((block) => toScenarioUnit(block, document)),
    ...(contract ? collectContractUnits(contract, document.ref) : []),
  ].map((part) => {
    const anchor = part.ref.slice(document.ref.length + 1);
    addLinks(part.facts, links.get(anchor) ?? []);
    return { ...part, file: document.path, line: lines.get(anchor.replace(/\/.*/, '')) ?? 1 };
  });
  return [...units, ...parts];
}
