import { typeOf, type Library } from '../library.js';
import { documentOf, linksOf, type Link } from '../links.js';
import type { Found } from '../lookup.js';
import { cell } from '../rows.js';
import { addComponents, addDesign } from './design.js';
import {
  addDataModel,
  addDomainRules,
  addVocabulary,
  bindsCode,
  topicOf,
} from './domain-knowledge.js';
import { addContracts, addMaterial, addNeighbours } from './neighbours.js';
import type { Part } from './part.js';
import { Selection } from './selection.js';
import { addRequirements, addRest, addSubject, addTrace } from './subject.js';
import { addPolicies, addRef, addTouched, referrersIn } from './touched.js';

function manifestsOf(library: Library): string[] {
  return [...library.documents.keys()].filter((ref) => typeOf(ref) === 'manifest');
}

function isGherkin(ref: string, library: Library): boolean {
  return /\.feature$/i.test(cell(library.bundle(ref) ?? {}, 'source') ?? '');
}

function documentsOfType(type: string, refs: readonly string[]): string[] {
  return [...new Set(refs.map(documentOf))].filter((ref) => typeOf(ref) === type);
}

/** The features that a flow, a story or a blueprint is there for. */
function featuresServed(document: string, library: Library): string[] {
  const links = linksOf(library);
  if (typeOf(document) === 'flow') return links.featuresOf(document);
  const named = links.from(document).filter(({ kind }) => !['link', 'context'].includes(kind));
  if (typeOf(document) === 'feature') {
    return isGherkin(document, library)
      ? documentsOfType(
          'feature',
          named.map(({ to }) => to),
        )
      : [];
  }
  const naming = typeOf(document) === 'story' ? links.to(document) : [];
  const refs = [...named.map(({ to }) => to), ...naming.map(({ from }) => from)];
  return ['story', 'blueprint', 'surface'].includes(typeOf(document))
    ? documentsOfType('feature', refs)
    : [];
}

/** The subject and the documents that together with it say what is to be built. */
function addCore(selection: Selection, found: Found): string[] {
  const { library } = selection;
  const links = linksOf(library);
  addSubject(selection, found);
  const features = featuresServed(found.document, library);
  for (const feature of features) {
    selection.add(feature, undefined, ['title', 'tldr'], []);
    addRequirements(selection, feature);
    addTrace(selection, feature);
    if (isGherkin(feature, library)) addRest(selection, feature, false);
  }
  const served = typeOf(found.document) === 'flow' ? [] : [found.document, ...features];
  const flows = served.flatMap((feature) =>
    documentsOfType(
      'flow',
      links.to(feature).map(({ from }) => from),
    ).filter((flow) => links.featuresOf(flow).includes(feature)),
  );
  for (const flow of flows) selection.addWhole(flow);
  return [...new Set([found.document, ...features, ...flows])];
}

/** Everything that implementing a document or an item needs, nearest first. */
export function planContext(found: Found, library: Library): Part[] {
  const links = linksOf(library);
  const selection = new Selection(library);
  const core = addCore(selection, found);
  const chosen = new Set([...core, ...selection.itemRefs()]);
  const outgoing = core.flatMap((ref) => links.from(ref)).filter(({ from }) => chosen.has(from));
  const isAsked = ({ to }: Link): boolean =>
    !found.entry || to !== found.document || typeOf(to) === 'feature';
  const incoming = links.to(found.document).filter((link) => chosen.has(link.to) && isAsked(link));
  const referrers = incoming.map(({ from }) => from);

  addTouched(
    selection,
    outgoing.filter(
      ({ kind, to }) => typeOf(to) !== 'contract' && (kind !== 'context' || !found.entry),
    ),
  );
  const touched = selection.itemRefs();
  const topic = topicOf(selection);
  const domains = [
    ...new Set([
      ...core.flatMap((ref) => links.domainsOf(ref)),
      ...documentsOfType('domain', touched),
    ]),
  ];

  for (const ref of referrersIn(selection, 'rules', [...core, ...touched])) addRef(selection, ref);
  addDomainRules(selection, domains, topic);
  addPolicies(selection, touched);
  for (const manifest of library.memo(manifestsOf)) {
    addRequirements(selection, manifest);
    for (const entry of selection.contents(manifest)?.table('rules').filter(bindsCode) ?? []) {
      selection.addItem(manifest, entry);
    }
  }
  addVocabulary(selection, domains, topic);
  // A hint to agents has no table, and stands among the domain's loose prose.
  for (const domain of domains) selection.addField(domain, 'description');

  const planned = documentsOfType('blueprint', referrers);
  const involved = addComponents(selection, touched);
  for (const blueprint of new Set([...planned, ...involved])) {
    addDesign(selection, blueprint, planned.includes(blueprint));
  }
  addDataModel(selection, domains, topic);

  const scenarios = documentsOfType('feature', [
    ...referrers,
    ...outgoing.map(({ to }) => to),
  ]).filter((ref) => typeOf(found.document) === 'feature' && isGherkin(ref, library));
  const near = {
    outgoing: [...outgoing, ...scenarios.flatMap((ref) => links.from(ref))],
    incoming: [...incoming, ...scenarios.flatMap((ref) => links.to(ref))],
  };
  addContracts(selection, [
    ...near.outgoing.map(({ to }) => to),
    ...near.incoming.map(({ from }) => from),
  ]);
  for (const ref of scenarios) addMaterial(selection, ref);
  if (!found.entry) addRest(selection, found.document, true);
  addNeighbours(selection, [...core, ...scenarios], near.outgoing, near.incoming);
  return selection.parts;
}
