// Adds the items whose declarations say that they belong in the context. See `ContextTrigger`.
import type { ContextGroup, ContextTrigger } from '@starspec/compiler/core';
import type { BundleEntry } from '../library/items.js';
import type { Library } from '../library/library.js';
import { getDocumentRef, toDocumentRefs, type GraphLink } from '../library/links.js';
import { getCell } from '../library/rows.js';
import { listFollowedRefs } from './linked-items.js';
import type { Selection } from './selection.js';
import type { Topic } from './topic.js';

/** What the subject and the items that it links to amount to. */
export interface Focus {
  /** The refs of those documents and items. */
  refs: readonly string[];
  /** The refs of the subject's own items. */
  own: readonly string[];
  domains: readonly string[];
  topic: Topic;
  isRelevant: (entry: BundleEntry, domain: string) => boolean;
}

export function hasTrigger({ rules }: BundleEntry, trigger: ContextTrigger): boolean {
  return rules.when?.includes(trigger) ?? false;
}

export function isInGroup({ rules }: BundleEntry, group: ContextGroup): boolean {
  return (rules.group ?? 'related') === group;
}

export function listTriggered(
  selection: Selection,
  document: string,
  trigger: ContextTrigger,
): BundleEntry[] {
  const entries = selection.getItems(document)?.entries ?? [];
  return entries.filter((entry) => hasTrigger(entry, trigger) && !entry.skip);
}

/** A link in a part without an anchor, such as a component's `emits`, counts for the item around it. */
function findReferringItem(
  selection: Selection,
  link: GraphLink,
  trigger: ContextTrigger,
): BundleEntry | undefined {
  let entry = selection.getItems(getDocumentRef(link.from))?.entries[link.item ?? -1];
  while (entry && !entry.anchor && !hasTrigger(entry, trigger)) entry = entry.parent;
  return entry && hasTrigger(entry, trigger) ? entry : undefined;
}

/** Finds the items of a group that point at some refs, each with its document. */
function findReferringItems(
  selection: Selection,
  refs: readonly string[],
  group: ContextGroup,
  trigger: ContextTrigger,
): Map<BundleEntry, string> {
  const found = new Map<BundleEntry, string>();
  for (const link of refs.flatMap((ref) => selection.library.links.toExactly(ref))) {
    const entry = findReferringItem(selection, link, trigger);
    if (entry && isInGroup(entry, group)) found.set(entry, getDocumentRef(link.from));
  }
  return found;
}

function addFollowedItems(selection: Selection, document: string, entry: BundleEntry): void {
  for (const ref of listFollowedRefs(selection, document, entry)) selection.addRef(ref);
}

/** Adds the items of a group that point at the focus, then what they follow. Returns their documents. */
function addReferringItems(selection: Selection, group: ContextGroup, { refs }: Focus): string[] {
  const referring = findReferringItems(selection, refs, group, 'referring');
  for (const [entry, document] of referring) selection.addWithNeeds(document, [entry]);
  for (const [entry, document] of referring) addFollowedItems(selection, document, entry);
  return [...new Set(referring.values())];
}

function shortenText(entry: BundleEntry): BundleEntry {
  const [lead = '', ...rest] = getCell(entry.row, 'text')?.split('\n\n') ?? [];
  return rest.length > 0 ? { ...entry, row: { ...entry.row, text: `${lead} …` } } : entry;
}

function addCitingItems(selection: Selection, group: ContextGroup, { own }: Focus): void {
  const citing = findReferringItems(selection, own, group, 'citing');
  for (const [entry, document] of citing) {
    if (selection.has(entry, document)) continue;
    if (!entry.rules.brief) selection.addWithNeeds(document, [entry]);
    else selection.add(document, `#${entry.anchor}`, [], [shortenText(entry)]);
  }
}

function addDomainItems(
  selection: Selection,
  group: ContextGroup,
  { domains, topic, isRelevant }: Focus,
): void {
  const { mentions } = topic;
  for (const domain of domains) {
    const list = (trigger: ContextTrigger): BundleEntry[] =>
      listTriggered(selection, domain, trigger).filter((entry) => isInGroup(entry, group));
    const entries = [
      ...list('relevant').filter((entry) => isRelevant(entry, domain)),
      ...list('named').filter((entry) => mentions.hasNameOf(entry)),
      ...list('described').filter(({ anchor }) => anchor && mentions.includesMostWords(anchor)),
    ];
    selection.addWithNeeds(domain, entries);
    for (const entry of entries) addFollowedItems(selection, domain, entry);
  }
}

/** Adds every item of a group that the focus triggers. Returns the documents of those that refer. */
export function addGroup(selection: Selection, group: ContextGroup, focus: Focus): string[] {
  const documents = addReferringItems(selection, group, focus);
  addCitingItems(selection, group, focus);
  addDomainItems(selection, group, focus);
  return documents;
}

/** Adds the items that come with their document: its requirements by rank, then the others. */
function addDocumentItems(
  selection: Selection,
  document: string,
  trigger: 'document' | 'planned',
): void {
  const entries = listTriggered(selection, document, trigger);
  selection.addWithNeeds(document, [...sortRequirements(entries), ...entries]);
}

/** Returns the entries of the `requirements` group, most important first. */
export function sortRequirements(entries: readonly BundleEntry[]): BundleEntry[] {
  return entries
    .filter((entry) => isInGroup(entry, 'requirements'))
    .sort((a, b) => (a.rank ?? 0) - (b.rank ?? 0));
}

function listAlwaysIncluded(library: Library): string[] {
  return [...library.documents.keys()].filter(
    (ref) => library.getTypeRules(ref).include === 'always',
  );
}

/** Adds what the declarations trigger, group by group. `referrers` point at the subject. */
export function addTriggeredItems(
  selection: Selection,
  focus: Focus,
  referrers: readonly string[],
): void {
  const { library } = selection;
  for (const group of ['constraints', 'requirements', 'related'] as const)
    addGroup(selection, group, focus);
  for (const ref of library.memo(listAlwaysIncluded)) addDocumentItems(selection, ref, 'document');
  addGroup(selection, 'vocabulary', focus);
  // Hints to agents have no table of their own. They are part of the domain's description.
  for (const domain of focus.domains) selection.addField(domain, 'description');

  const planned = toDocumentRefs(referrers);
  for (const ref of new Set([...planned, ...addGroup(selection, 'design', focus)])) {
    if (library.getTypeRules(ref).include !== 'design') continue;
    addDocumentItems(selection, ref, 'document');
    if (!planned.includes(ref)) continue;
    selection.addField(ref, 'tldr');
    addDocumentItems(selection, ref, 'planned');
  }
  addGroup(selection, 'data', focus);
}
