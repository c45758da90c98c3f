import type { Contents, Entry } from '../contents.js';
import { treeOf } from '../contents.js';
import { cell, wordsIn } from '../rows.js';
import { Mentions, mentionsIn } from './mentions.js';
import type { Selection } from './selection.js';

/** What the subject speaks of. */
export interface Topic {
  mentions: Mentions;
  tags: ReadonlySet<string>;
}

export function topicOf(selection: Selection): Topic {
  const rows = selection.parts.flatMap(({ fields, entries }) => [
    Object.fromEntries(
      fields.filter(([key]) => !['source', 'trace', 'domain', 'domains'].includes(key)),
    ),
    ...entries.map(({ row }) => row),
  ]);
  return { mentions: mentionsIn(rows), tags: new Set(rows.flatMap((row) => wordsIn(row.tags))) };
}

/** A rule of `realm="spec"` is about writing the spec, and binds no implementation. */
export function bindsCode({ row }: Entry): boolean {
  return row.realm !== 'spec';
}

/**
 * A missed rule costs more than a needless one. So a rule is left out only on evidence: it has
 * tags or uses glossary terms, and the subject shares none of them.
 */
function bearsOn(entry: Entry, terms: readonly Entry[], topic: Topic): boolean {
  const tags = wordsIn(entry.row.tags);
  if (tags.some((tag) => topic.tags.has(tag))) return true;
  const own = new Mentions([cell(entry.row, 'text') ?? '']);
  const used = terms.filter((term) => own.names(term));
  return used.length + tags.length === 0 || used.some((term) => topic.mentions.names(term));
}

function eachDomain(
  selection: Selection,
  domains: readonly string[],
  choose: (contents: Contents) => Entry[],
): void {
  for (const domain of domains) {
    const contents = selection.contents(domain);
    for (const entry of contents ? choose(contents) : []) selection.addItem(domain, entry);
  }
}

export function addDomainRules(selection: Selection, domains: string[], topic: Topic): void {
  eachDomain(selection, domains, (contents) => {
    const terms = contents.table('terms');
    return ['rules', 'requirements']
      .flatMap((table) => contents.table(table))
      .filter((entry) => bindsCode(entry) && bearsOn(entry, terms, topic));
  });
}

export function addVocabulary(selection: Selection, domains: string[], { mentions }: Topic): void {
  eachDomain(selection, domains, (contents) => [
    ...contents.table('terms').filter((term) => mentions.names(term)),
    ...contents.table('settings').filter(({ anchor }) => anchor && mentions.covers(anchor)),
  ]);
}

/** The tables that the subject names, with the enums and references of their columns. */
export function addDataModel(selection: Selection, domains: string[], { mentions }: Topic): void {
  eachDomain(selection, domains, (contents) => {
    const tables = contents.table('tables').filter((table) => mentions.names(table));
    const types = new Set(tables.flatMap(treeOf).map(({ row }) => row.type));
    const enums = contents.table('enums').filter(({ row }) => types.has(row.name));
    const names = new Set(tables.map(({ row }) => row.name));
    const refs = contents
      .table('refs')
      .filter(({ row }) => names.has(cell(row, 'from')?.replace(/\.[^.\s]*(\s.*)?$/, '')));
    return tables.length > 0 ? [...contents.table('models'), ...tables, ...enums, ...refs] : [];
  });
}
