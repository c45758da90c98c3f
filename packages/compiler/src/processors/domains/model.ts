import { z } from 'zod';
import { findCodeFence } from '../../core/ast-walker.js';
import { slug } from '../../core/attributes.js';
import { defineTag } from '../../core/tag-processor.js';
import type { Content, Tag } from '../../core/tag.js';
import { anchor } from '../../render/elements.js';
import { toNodes } from '../../render/markdown/children.js';
import { parseDbml, type DataModel } from './dbml.js';
import { renderErFigure } from './er-diagram.js';
import { addModelRows } from './model-rows.js';

function getProseAroundFence(tag: Tag<unknown>): Content[] {
  const source = findCodeFence(tag, 'dbml');
  return tag.children.filter((node) => node !== source);
}

export const model = defineTag({
  name: 'model',
  description: 'The data of a domain, as a `dbml` fence with prose around it.',
  diff: { asProse: true },
  parents: ['domain'],
  attributes: z.object({ id: slug.optional().describe('Names it, where a domain has several') }),
  async parse(tag, { report }): Promise<DataModel | undefined> {
    const source = findCodeFence(tag, 'dbml');
    if (!source) {
      const hint = 'Put the tables in a fence that opens with ```dbml.';
      report({ code: 'missing-fence', at: tag.at, message: 'The model has no dbml fence.', hint });
      return undefined;
    }
    const { model: parsed, problem } = await parseDbml(source.value, source.data?.at ?? tag.at);
    if (problem) report(problem);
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
    return toNodes([anchor(page.anchorOf(tag)), body]);
  },
});
