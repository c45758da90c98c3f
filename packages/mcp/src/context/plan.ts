import { getRefType, type Library } from '../library/library.js';
import { getDocumentRef, getLinkIndex, type GraphLink } from '../library/links.js';
import type { LookupResult } from '../library/lookup.js';
import { getCell } from '../library/rows.js';
import type { ContextPart } from './context-part.js';
import { addComponents, addDesign } from './design.js';
import {
  addDataModel,
  addDomainRules,
  addVocabulary,
  appliesToCode,
  getSelectionTopic,
} from './domain-knowledge.js';
import { addLinkedItems, addPolicies, addRef, findReferrersInTable } from './linked-items.js';
import { addContracts, addFullNeighbour, addNeighbours } from './neighbours.js';
import { Selection } from './selection.js';
import { addRequirements, addRest, addSubject, addTrace } from './subject.js';

function listManifests(library: Library): string[] {
  return [...library.documents.keys()].filter((ref) => getRefType(ref) === 'manifest');
}

function isGherkin(ref: string, library: Library): boolean {
  return /\.feature$/i.test(getCell(library.bundle(ref) ?? {}, 'source') ?? '');
}

function listDocumentsOfType(type: string, refs: readonly string[]): string[] {
  return [...new Set(refs.map(getDocumentRef))].filter((ref) => getRefType(ref) === type);
}

/** Finds the features that a flow, story, blueprint, surface or Gherkin file serves. */
function findServedFeatures(document: string, library: Library): string[] {
  const links = getLinkIndex(library);
  if (getRefType(document) === 'flow') return links.findFeatures(document);
  const named = links.from(document).filter(({ kind }) => !['link', 'context'].includes(kind));
  if (getRefType(document) === 'feature') {
    return isGherkin(document, library)
      ? listDocumentsOfType(
          'feature',
          named.map(({ to }) => to),
        )
      : [];
  }
  const incomingLinks = getRefType(document) === 'story' ? links.to(document) : [];
  const refs = [...named.map(({ to }) => to), ...incomingLinks.map(({ from }) => from)];
  return ['story', 'blueprint', 'surface'].includes(getRefType(document))
    ? listDocumentsOfType('feature', refs)
    : [];
}

/**
 * Adds the subject, and the features and flows that together with it say what to build. Returns the
 * refs of those documents.
 */
function addCore(selection: Selection, found: LookupResult): string[] {
  const { library } = selection;
  const links = getLinkIndex(library);
  addSubject(selection, found);
  const features = findServedFeatures(found.document, library);
  for (const feature of features) {
    selection.add(feature, undefined, ['title', 'tldr'], []);
    addRequirements(selection, feature);
    addTrace(selection, feature);
    if (isGherkin(feature, library)) addRest(selection, feature, false);
  }
  const served = getRefType(found.document) === 'flow' ? [] : [found.document, ...features];
  const flows = served.flatMap((feature) =>
    listDocumentsOfType(
      'flow',
      links.to(feature).map(({ from }) => from),
    ).filter((flow) => links.findFeatures(flow).includes(feature)),
  );
  for (const flow of flows) selection.addWhole(flow);
  return [...new Set([found.document, ...features, ...flows])];
}

/** Selects everything that is needed to implement a document or an item, most relevant first. */
export function planContext(found: LookupResult, library: Library): ContextPart[] {
  const links = getLinkIndex(library);
  const selection = new Selection(library);
  const core = addCore(selection, found);
  const chosen = new Set([...core, ...selection.listItemRefs()]);
  const outgoing = core.flatMap((ref) => links.from(ref)).filter(({ from }) => chosen.has(from));
  const isRelevant = ({ to }: GraphLink): boolean =>
    !found.entry || to !== found.document || getRefType(to) === 'feature';
  const incoming = links
    .to(found.document)
    .filter((link) => chosen.has(link.to) && isRelevant(link));
  const referrers = incoming.map(({ from }) => from);

  addLinkedItems(
    selection,
    outgoing.filter(
      ({ kind, to }) => getRefType(to) !== 'contract' && (kind !== 'context' || !found.entry),
    ),
  );
  const touched = selection.listItemRefs();
  const topic = getSelectionTopic(selection);
  const domains = [
    ...new Set([
      ...core.flatMap((ref) => links.findDomains(ref)),
      ...listDocumentsOfType('domain', touched),
    ]),
  ];

  for (const ref of findReferrersInTable(selection, 'rules', [...core, ...touched]))
    addRef(selection, ref);
  addDomainRules(selection, domains, topic);
  addPolicies(selection, touched);
  for (const manifest of library.memo(listManifests)) {
    addRequirements(selection, manifest);
    for (const entry of selection.contents(manifest)?.table('rules').filter(appliesToCode) ?? []) {
      selection.addItem(manifest, entry);
    }
  }
  addVocabulary(selection, domains, topic);
  // Hints to agents have no table of their own. They are part of the domain's description.
  for (const domain of domains) selection.addField(domain, 'description');

  const planned = listDocumentsOfType('blueprint', referrers);
  const involved = addComponents(selection, touched);
  for (const blueprint of new Set([...planned, ...involved])) {
    addDesign(selection, blueprint, planned.includes(blueprint));
  }
  addDataModel(selection, domains, topic);

  const scenarios = listDocumentsOfType('feature', [
    ...referrers,
    ...outgoing.map(({ to }) => to),
  ]).filter((ref) => getRefType(found.document) === 'feature' && isGherkin(ref, library));
  const near = {
    outgoing: [...outgoing, ...scenarios.flatMap((ref) => links.from(ref))],
    incoming: [...incoming, ...scenarios.flatMap((ref) => links.to(ref))],
  };
  addContracts(selection, [
    ...near.outgoing.map(({ to }) => to),
    ...near.incoming.map(({ from }) => from),
  ]);
  for (const ref of scenarios) addFullNeighbour(selection, ref);
  if (!found.entry) addRest(selection, found.document, true);
  addNeighbours(selection, [...core, ...scenarios], near.outgoing, near.incoming);
  return selection.parts;
}
