import { z } from 'zod';
import { findCodeFence } from '../../core/ast-walker.js';
import { slug } from '../../core/attributes.js';
import { defineTag, type ParseContext } from '../../core/tag-processor.js';
import type { Content, Tag } from '../../core/tag.js';
import { anchor } from '../../render/elements.js';
import { toNodes } from '../../render/markdown/children.js';
import type { DataModel } from './data-model.js';
import { parseDbml } from './dbml.js';
import { renderErFigure } from './er-diagram.js';
import { addModelRows } from './model-rows.js';
import { FOREIGN_KEY } from './tables.js';

function getProseAroundFence(tag: Tag<unknown>): Content[] {
  const source = findCodeFence(tag, 'dbml');
  return tag.children.filter((node) => node !== source);
}

/** Makes each table an anchor, and each mention of another model's table a reference. */
function linkTables({ tables, mentions }: DataModel, context: ParseContext): void {
  for (const table of tables)
    table.anchor = context.addAnchor({ kind: 'table', title: table.name, at: table.at });
  for (const { table, schema, at, otherTables } of mentions) {
    const anchors = tables.flatMap((own) => (otherTables.includes(own.name) && own.anchor) || []);
    // A ref between two outside tables starts at the document.
    for (const from of anchors.length > 0 ? anchors : ['']) {
      const kind = 'qualifier';
      if (schema)
        context.refer({ form: 'table-qualifier', kind, text: schema, types: [table], at, from });
      context.refer({ form: 'table', kind: FOREIGN_KEY, text: table, at, from });
    }
  }
}

export const model = defineTag({
  name: 'model',
  description: 'The data of a domain, as a `dbml` fence with prose around it.',
  diff: { asProse: true },
  parents: ['domain'],
  attributes: z.object({ id: slug.optional().describe('Names it, where a domain has several') }),
  async parse(tag, context): Promise<DataModel | undefined> {
    const { report } = context;
    const source = findCodeFence(tag, 'dbml');
    if (!source) {
      const hint = 'Put the tables in a fence that opens with ```dbml.';
      report({ code: 'missing-fence', at: tag.at, message: 'The model has no dbml fence.', hint });
      return undefined;
    }
    const { model: parsed, problem } = await parseDbml(source.value, source.data?.at ?? tag.at);
    if (problem) report(problem);
    if (parsed) linkTables(parsed, context);
    return parsed;
  },
  bundlePath: 'models',
  context: { when: [] },
  row(tag, row, bundle) {
    if (!tag.parsed) return row;
    addModelRows(tag.parsed, { tag }, bundle);
    const text = bundle.markdown(getProseAroundFence(tag));
    return text || tag.id ? { ...row, text } : undefined;
  },
  heading: 'Data model',
  render(tag, page) {
    const source = findCodeFence(tag, 'dbml');
    const body = tag.children.map((node) =>
      node === source && tag.parsed?.tables.length
        ? renderErFigure(tag, page, node)
        : page.render([node]),
    );
    const tables = page.atHome ? (tag.parsed?.tables ?? []) : [];
    return toNodes([anchor(page.anchorOf(tag)), tables.map((table) => anchor(table.anchor)), body]);
  },
});
