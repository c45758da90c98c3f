import { listWithDescendants, type BundleContents, type BundleEntry } from '../library/contents.js';
import { getCell, toWordList } from '../library/rows.js';
import { collectRowMentions, Mentions } from './mentions.js';
import type { Selection } from './selection.js';

/** The names and tags that the selected content uses. */
export interface Topic {
  mentions: Mentions;
  tags: ReadonlySet<string>;
}

export function getSelectionTopic(selection: Selection): Topic {
  const rows = selection.parts.flatMap(({ fields, entries }) => [
    Object.fromEntries(
      fields.filter(([key]) => !['source', 'trace', 'domain', 'domains'].includes(key)),
    ),
    ...entries.map(({ row }) => row),
  ]);
  return {
    mentions: collectRowMentions(rows),
    tags: new Set(rows.flatMap((row) => toWordList(row.tags))),
  };
}

/**
 * A rule with `realm="spec"` is about writing the spec, so it does not apply to the implementation.
 */
export function appliesToCode({ row }: BundleEntry): boolean {
  return row.realm !== 'spec';
}

/**
 * Missing a rule costs more than including a needless one. A rule is therefore left out only if it
 * has tags or uses glossary terms, and the topic shares none of them.
 */
function isRelevantRule(entry: BundleEntry, terms: readonly BundleEntry[], topic: Topic): boolean {
  const tags = toWordList(entry.row.tags);
  if (tags.some((tag) => topic.tags.has(tag))) return true;
  const ruleMentions = new Mentions([getCell(entry.row, 'text') ?? '']);
  const used = terms.filter((term) => ruleMentions.names(term));
  return used.length + tags.length === 0 || used.some((term) => topic.mentions.names(term));
}

function addFromDomains(
  selection: Selection,
  domains: readonly string[],
  choose: (contents: BundleContents) => BundleEntry[],
): void {
  for (const domain of domains) {
    const contents = selection.contents(domain);
    for (const entry of contents ? choose(contents) : []) selection.addItem(domain, entry);
  }
}

export function addDomainRules(selection: Selection, domains: string[], topic: Topic): void {
  addFromDomains(selection, domains, (contents) => {
    const terms = contents.table('terms');
    return ['rules', 'requirements']
      .flatMap((table) => contents.table(table))
      .filter((entry) => appliesToCode(entry) && isRelevantRule(entry, terms, topic));
  });
}

export function addVocabulary(selection: Selection, domains: string[], { mentions }: Topic): void {
  addFromDomains(selection, domains, (contents) => [
    ...contents.table('terms').filter((term) => mentions.names(term)),
    ...contents
      .table('settings')
      .filter(({ anchor }) => anchor && mentions.includesMostWords(anchor)),
  ]);
}

/**
 * Adds the database tables that the topic names, with the enums and references of their columns.
 */
export function addDataModel(selection: Selection, domains: string[], { mentions }: Topic): void {
  addFromDomains(selection, domains, (contents) => {
    const tables = contents.table('tables').filter((table) => mentions.names(table));
    const types = new Set(tables.flatMap(listWithDescendants).map(({ row }) => row.type));
    const enums = contents.table('enums').filter(({ row }) => types.has(row.name));
    const names = new Set(tables.map(({ row }) => row.name));
    const refs = contents
      .table('refs')
      .filter(({ row }) => names.has(getCell(row, 'from')?.replace(/\.[^.\s]*(\s.*)?$/, '')));
    return tables.length > 0 ? [...contents.table('models'), ...tables, ...enums, ...refs] : [];
  });
}
