import { z } from 'zod';
import { findCodeFence } from '../../core/ast-walker.js';
import { slug } from '../../core/attributes.js';
import { defineTag } from '../../core/tag-processor.js';
import type { Content, Tag } from '../../core/tag.js';
import type { BundleBuilder } from '../../render/bundle-builder.js';
import { anchor, toNodes } from '../../render/elements.js';
import { parseDbml, type DataModel, type RelationEnd } from './dbml.js';
import { renderErFigure } from './er-diagram.js';

function listEnabledFlags(settings: Record<string, boolean>): string[] {
  return Object.keys(settings).filter((name) => settings[name]);
}

function addTables(
  { tables, enums, relations, groups, notes }: DataModel,
  bundle: BundleBuilder,
): void {
  for (const { name: table, note, columns, indexes } of tables) {
    const group = groups.filter((each) => each.tables.includes(table)).map((each) => each.name);
    bundle.add('tables', { name: table, group, note });
    for (const { name, type, primary, unique, required, increment, ...rest } of columns) {
      bundle.add('columns', {
        table,
        name,
        type,
        flags: listEnabledFlags({ pk: primary, unique, required, increment }),
        ...rest,
      });
    }
    for (const { primary, unique, ...rest } of indexes) {
      bundle.add('indexes', { table, ...rest, flags: listEnabledFlags({ pk: primary, unique }) });
    }
  }
  for (const { name, values } of enums) {
    for (const value of values) bundle.add('enums', { name, value: value.name, note: value.note });
  }
  const qualifyColumns = ({ table, columns }: RelationEnd): string[] =>
    columns.map((column) => `${table}.${column}`);
  for (const { from, to, ...actions } of relations) {
    const kind = `${from.many ? 'many' : 'one'}-to-${to.many ? 'many' : 'one'}`;
    bundle.add('refs', { from: qualifyColumns(from), to: qualifyColumns(to), kind, ...actions });
  }
  for (const note of notes) bundle.add('notes', note);
}

function getProseAroundFence(tag: Tag<unknown>): Content[] {
  const source = findCodeFence(tag, 'dbml');
  return tag.children.filter((node) => node !== source);
}

export const model = defineTag({
  name: 'model',
  description: 'The data of a domain, as a `dbml` fence with prose around it.',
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
  row(tag, row, bundle) {
    if (!tag.parsed) return row;
    addTables(tag.parsed, bundle);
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
