import { groupBy } from '@starspec/compiler/base';
import type { DocumentRules } from '@starspec/compiler/core';
import { listWithDescendants } from '../library/items.js';
import { getRefType } from '../library/library.js';
import { getDocumentRef, toDocumentRefs, type GraphLink } from '../library/links.js';
import type { Selection } from './selection.js';
import { hasTrigger, isInGroup } from './triggers.js';

/** The links that start and end in what says what to build. */
export type CoreLinks = Record<'outgoing' | 'incoming', readonly GraphLink[]>;

/** These fields only classify a neighbour, which its position in the response already does. */
const METADATA_FIELDS = new Set(['title', 'source', 'tags', 'domain', 'refs']);

/** Adds a neighbour in full, with a separate part for each field and item. */
function addFullNeighbour(selection: Selection, document: string): void {
  const items = selection.getItems(document);
  for (const key of items?.fields.keys() ?? []) {
    if (!METADATA_FIELDS.has(key)) selection.addField(document, key);
  }
  for (const entry of items?.listTopLevel() ?? []) selection.addItem(document, entry);
}

/** Adds those of `refs` that are in a document of which only `items` are included, with their needs. */
function addNeighbourItems(selection: Selection, refs: readonly string[]): void {
  const wanted = refs.filter((ref) => selection.library.getTypeRules(ref).include === 'items');
  for (const [document, group] of groupBy(wanted, getDocumentRef)) {
    selection.addWithNeeds(
      document,
      group.flatMap((ref) => selection.findEntry(ref) ?? []),
    );
  }
}

/** Adds the neighbouring items of the `visuals` group, such as screens, without their details. */
function addVisuals(selection: Selection, refs: readonly string[]): void {
  for (const ref of refs) {
    const entry = selection.findEntry(ref);
    if (!entry || !isInGroup(entry, 'visuals') || !hasTrigger(entry, 'referring')) continue;
    const rows = listWithDescendants(entry).filter(({ rules }) => !rules.detail);
    selection.add(getDocumentRef(ref), `#${entry.anchor}`, [], rows);
  }
}

/** Adds a summary of each document that is one link from the core, then those included in `full`. */
export function addNeighbours(
  selection: Selection,
  core: readonly string[],
  { outgoing, incoming }: CoreLinks,
): void {
  const { library } = selection;
  const getRules = (ref: string): DocumentRules => library.getTypeRules(ref);
  const referrers = incoming
    .map(({ from }) => from)
    .filter((ref) => getRules(ref).include !== 'commentary');
  const linkedFromItems = selection
    .listItemRefs()
    .flatMap((ref) => library.links.fromExactly(ref).map(({ to }) => to))
    .filter((ref) => getRules(ref).fromItems);
  const refs = [...outgoing.map(({ to }) => to), ...referrers, ...linkedFromItems].filter(
    (ref) => !core.includes(getDocumentRef(ref)),
  );
  const documents = toDocumentRefs(refs);

  addVisuals(selection, refs);
  for (const document of documents) selection.addSummary(document);
  const full = documents
    .filter((ref) => getRules(ref).include === 'full')
    .sort((a, b) => (getRules(a).order ?? 0) - (getRules(b).order ?? 0));
  for (const document of full) addFullNeighbour(selection, document);
  for (const document of documents) {
    const { summarise } = getRules(document);
    for (const { to } of summarise ? library.links.from(document) : []) {
      if (summarise?.includes(getRefType(to))) selection.addSummary(getDocumentRef(to));
    }
  }
}

/**
 * Adds the contract items and the scenarios that are linked with the subject's `documents`. Returns
 * the refs of those Gherkin files, and the links with theirs added.
 */
export function addContractsAndScenarios(
  selection: Selection,
  documents: readonly string[],
  { outgoing, incoming }: CoreLinks,
): CoreLinks & { scenarios: string[] } {
  const { links, index } = selection.library;
  const linked = [...incoming.map(({ from }) => from), ...outgoing.map(({ to }) => to)];
  const scenarios = toDocumentRefs(linked).filter(
    (ref) =>
      index.documents[ref]?.scenarios &&
      documents.some((own) => getRefType(own) === getRefType(ref)),
  );
  const near = {
    outgoing: [...outgoing, ...scenarios.flatMap((ref) => links.from(ref))],
    incoming: [...incoming, ...scenarios.flatMap((ref) => links.to(ref))],
  };
  addNeighbourItems(selection, [
    ...near.outgoing.map(({ to }) => to),
    ...near.incoming.map(({ from }) => from),
  ]);
  for (const ref of scenarios) addFullNeighbour(selection, ref);
  return { ...near, scenarios };
}
