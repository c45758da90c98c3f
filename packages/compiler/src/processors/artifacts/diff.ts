import { joinOnOneLine } from '../../core/diff-facts.js';
import type { DiffItem } from '../../core/diff.js';
import { isObject } from '../../core/json.js';
import { defineSection } from '../../core/plugin.js';
import type { GherkinBlock, GherkinTable } from './readers/artifact.js';

function formatGrid(grid: GherkinTable = []): string {
  return grid.map((row) => `| ${row.join(' | ')} |`).join(' ');
}

function toScenarioItem(block: GherkinBlock): DiffItem {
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
  return { anchor, kind, text: joinOnOneLine(texts), fields: { tags, rule } };
}

/** Gives `starspec diff` an artifact's data and scenarios. */
export const artifactDiffSection = defineSection({
  applies: ({ artifact }) => artifact !== undefined,
  diff({ artifact }) {
    const { content, gherkin = [] } = artifact ?? {};
    return {
      fields: isObject(content) ? content : { content },
      items: gherkin.map(toScenarioItem),
    };
  },
});
