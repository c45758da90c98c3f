// Decides what a context holds and in which order. What each tag and type adds is in its declaration.
import { getRefType, type Library } from '../library/library.js';
import { toDocumentRefs } from '../library/links.js';
import type { LookupResult } from '../library/lookup.js';
import type { ContextPart } from './context-part.js';
import { addLinkedItems } from './linked-items.js';
import { addFullNeighbour, addNeighbourItems, addNeighbours } from './neighbours.js';
import { Selection } from './selection.js';
import { addRequirements, addRest, addSubject, addTrace } from './subject.js';
import { getSelectionTopic } from './topic.js';
import { addDocumentItems, addGroup } from './triggers.js';

function listAlwaysIncluded(library: Library): string[] {
  return [...library.documents.keys()].filter(
    (ref) => library.getTypeRules(ref).include === 'always',
  );
}

/**
 * Adds the subject, the documents that it serves, and those that serve any of these as a whole.
 * Together they say what to build. Returns their refs.
 */
function addCore(selection: Selection, found: LookupResult): string[] {
  const { library } = selection;
  const { documents } = library.index;
  const isWhole = (ref: string): boolean => library.getTypeRules(ref).include === 'whole';
  addSubject(selection, found);
  const served = documents[found.document]?.serves ?? [];
  for (const ref of served) {
    selection.add(ref, undefined, ['title', 'tldr'], []);
    addRequirements(selection, ref);
    addTrace(selection, ref);
    if (documents[ref]?.scenarios) addRest(selection, ref, false);
  }
  // The context of one flow does not need the other flows of its feature.
  const serving = (isWhole(found.document) ? [] : [found.document, ...served]).flatMap((target) =>
    toDocumentRefs(library.links.to(target).map(({ from }) => from)).filter(
      (ref) => isWhole(ref) && documents[ref]?.serves.includes(target),
    ),
  );
  for (const ref of serving) selection.addWhole(ref);
  return [...new Set([found.document, ...served, ...serving])];
}

/** Adds what the declarations trigger, group by group. `referrers` point at the subject. */
function addTriggeredItems(selection: Selection, core: string[], referrers: string[]): void {
  const { library } = selection;
  const items = selection.listItemRefs();
  const linkedDomains = toDocumentRefs(items).filter((ref) =>
    library.getDomains(ref).includes(ref),
  );
  const domains = [
    ...new Set([...core.flatMap((ref) => library.getDomains(ref)), ...linkedDomains]),
  ];
  const focus = { refs: [...core, ...items], domains, topic: getSelectionTopic(selection) };

  for (const group of ['constraints', 'requirements', 'related'] as const)
    addGroup(selection, group, focus);
  for (const ref of library.memo(listAlwaysIncluded)) addDocumentItems(selection, ref, 'document');
  addGroup(selection, 'vocabulary', focus);
  // Hints to agents have no table of their own. They are part of the domain's description.
  for (const domain of domains) selection.addField(domain, 'description');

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

/** Selects everything that is needed to implement a document or an item, most relevant first. */
export function planContext(found: LookupResult, library: Library): ContextPart[] {
  const { links, index } = library;
  const { document, entry } = found;
  const selection = new Selection(library);
  const core = addCore(selection, found);

  const chosen = new Set([...core, ...selection.listItemRefs()]);
  const outgoing = core.flatMap((ref) => links.from(ref)).filter(({ from }) => chosen.has(from));
  const countsWhole = !entry || library.getTypeRules(document).coversItems;
  const incoming = links
    .to(document)
    .filter(({ to }) => chosen.has(to) && (to !== document || countsWhole));
  const referrers = incoming.map(({ from }) => from);

  addLinkedItems(
    selection,
    outgoing.filter(
      ({ kind, to }) =>
        library.getTypeRules(to).include !== 'items' && (kind !== 'context' || !entry),
    ),
  );
  selection.addWithNeeds(document, entry?.needs ?? []);
  addTriggeredItems(selection, core, referrers);

  const scenarios = toDocumentRefs([...referrers, ...outgoing.map(({ to }) => to)]).filter(
    (ref) => index.documents[ref]?.scenarios && getRefType(ref) === getRefType(document),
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
  if (!entry) addRest(selection, document, true);
  addNeighbours(selection, [...core, ...scenarios], near.outgoing, near.incoming);
  return selection.parts;
}
