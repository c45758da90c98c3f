import { joinRef, type Document } from '@starspec/compiler/core/document.js';
import { isObject } from '@starspec/compiler/core/json.js';
import type { Spec } from '@starspec/compiler/core/spec.js';
import type { GherkinBlock, Grid } from '@starspec/compiler/readers/artifacts/artifact.js';
import { contractUnits } from './contract-units.js';
import { addLinks, documentUnits, linksByItem } from './document-units.js';
import { factsOf, oneLine, type Part, type Unit } from './unit.js';

function gridText(grid: Grid = []): string {
  return grid.map((row) => `| ${row.join(' | ')} |`).join(' ');
}

function scenarioPart(block: GherkinBlock, { ref }: Document): Part {
  const { anchor, kind, description, steps, examples, tags, rule } = block;
  const texts = [
    description,
    ...steps.flatMap(({ keyword, text, table, docString }) => [
      keyword,
      text,
      gridText(table),
      docString?.content,
    ]),
    ...examples.map(({ table }) => gridText(table)),
  ];
  const facts = factsOf({ tags, rule });
  return { ref: joinRef(ref, anchor), kind, holder: ref, wording: oneLine(texts), facts };
}

/** The units of a document in any format: with an artifact's data, scenarios and operations. */
export function unitsOf(document: Document, spec: Spec): Unit[] {
  const units = documentUnits(document, spec);
  if (!document.artifact) return units;
  const { content, gherkin = [], contract } = document.artifact;
  factsOf(content, isObject(content) ? '' : 'content', units[0]?.facts);

  const links = linksByItem(document, spec);
  const lines = new Map(document.anchors.map(({ anchor, at }) => [anchor, at.line]));
  const parts = [
    ...gherkin.map((block) => scenarioPart(block, document)),
    ...(contract ? contractUnits(contract, document.ref) : []),
  ].map((part) => {
    const anchor = part.ref.slice(document.ref.length + 1);
    addLinks(part.facts, links.get(anchor) ?? []);
    return { ...part, file: document.path, line: lines.get(anchor.replace(/\/.*/, '')) ?? 1 };
  });
  return [...units, ...parts];
}
