// Decides what a context holds and in which order. What each tag and type adds is in its declaration.
import { getRefType, type Library } from '../library/library.js';
import { getDocumentRef, toDocumentRefs, type GraphLink } from '../library/links.js';
import type { LookupResult } from '../library/lookup.js';
import type { ContextPart } from './context-part.js';
import { ItemFocus } from './item-focus.js';
import { addLinkedItems } from './linked-items.js';
import { findMentionedItems, hasUses } from './mentioned-items.js';
import { addContractsAndScenarios, addNeighbours, type CoreLinks } from './neighbours.js';
import { Selection, type Located } from './selection.js';
import { addDocumentSubject, addItemSubjects, addRequirements, addRest } from './subject.js';
import { getSelectionTopic, sharesTopic } from './topic.js';
import { addTrace } from './trace-part.js';
import {
  addGroup,
  addTriggeredItems,
  hasTrigger,
  isInGroup,
  listTriggered,
  type Focus,
} from './triggers.js';

export interface ContextPlan {
  parts: ContextPart[];
  /** The flows and rules that were left out as being about something else, and where to find them. */
  unrelated: { kind: string; source: string }[];
}

class Planner {
  private readonly selection: Selection;
  /** The documents that hold the subject. */
  private readonly documents: string[];
  private readonly skippedFlows: string[] = [];
  private own: Located[] = [];
  private domains: readonly string[] = [];
  /** It is set when the subject is some items, and not a whole document. */
  private itemFocus: ItemFocus | undefined;

  constructor(
    private readonly library: Library,
    private readonly subjects: readonly LookupResult[],
  ) {
    this.selection = new Selection(library);
    this.documents = [...new Set(subjects.map(({ document }) => document))];
  }

  plan(): ContextPlan {
    const { selection, library, documents } = this;
    const items = this.subjects.flatMap(({ entry, ...rest }) => (entry ? { ...rest, entry } : []));
    if (items.length > 0) this.addItems(items);
    else for (const subject of this.subjects) addDocumentSubject(selection, subject);
    const core = this.addCore();
    if (!this.itemFocus) this.own = this.listSelected();

    const { outgoing, incoming } = this.listCoreLinks(core);
    const linked = outgoing.filter(
      ({ kind, to }) =>
        library.getTypeRules(to).include !== 'items' &&
        (!this.itemFocus || (kind !== 'context' && !this.isOtherCall(kind, to))),
    );
    addLinkedItems(selection, [
      ...linked.map(({ to }) => to),
      ...(this.itemFocus ? [] : this.own.flatMap((each) => findMentionedItems(selection, each))),
    ]);
    for (const { document, entry } of items) selection.addWithNeeds(document, entry.needs);
    const referrers = incoming.map(({ from }) => from);
    addTriggeredItems(selection, this.createFocus(core), referrers);
    const near = addContractsAndScenarios(selection, documents, { outgoing, incoming });
    if (!this.itemFocus) for (const document of documents) addRest(selection, document, true);
    addNeighbours(selection, [...core, ...near.scenarios, ...this.skippedFlows], near);
    // A whole document that is named beside some items is only background to them.
    for (const document of documents) selection.addSummary(document);
    return { parts: selection.parts, unrelated: this.listUnrelated() };
  }

  private listSelected(): Located[] {
    return this.selection.listItemRefs().flatMap((ref) => this.selection.locate(ref));
  }

  private listOwnRequirements(): Located[] {
    return this.own.filter(({ entry }) => isInGroup(entry, 'requirements'));
  }

  /** Adds the items of the subject, what they use and the rules that bind them. */
  private addItems(items: readonly Located[]): void {
    const { selection, library } = this;
    addItemSubjects(selection, items);
    this.own = this.listSelected();
    const used = this.own.flatMap((each) => [
      ...library.links.fromExactly(each.ref).map(({ to }) => to),
      ...findMentionedItems(selection, each),
    ]);
    addLinkedItems(selection, used);
    const located = used.flatMap((ref) => selection.locate(ref));
    this.itemFocus = new ItemFocus(selection, this.own, located);
    addGroup(selection, 'constraints', this.createFocus(this.documents));
  }

  /** When every requirement says what it uses, the rest of a flow's API is not the subject's. */
  private isOtherCall(kind: string, to: string): boolean {
    const requirements = this.listOwnRequirements();
    const isApiItem = this.selection.locate(to).some(({ entry }) => hasTrigger(entry, 'mentioned'));
    return (
      isApiItem &&
      kind !== 'link' &&
      requirements.length > 0 &&
      requirements.every(({ ref }) => hasUses(ref, this.library))
    );
  }

  /**
   * Adds the documents that the subject serves, and those that serve any of these as a whole.
   * Together with the subject's own they say what to build. Returns the refs of all.
   */
  private addCore(): string[] {
    const { selection, library, documents, itemFocus } = this;
    const { documents: indexed } = library.index;
    const isWhole = (ref: string): boolean => library.getTypeRules(ref).include === 'whole';
    // An item whose own requirements are known does not need all that its document is there for.
    const served =
      this.listOwnRequirements().length > 0
        ? []
        : [...new Set(documents.flatMap((ref) => indexed[ref]?.serves ?? []))];
    for (const ref of served) {
      selection.add(ref, undefined, ['title', 'tldr'], []);
      addRequirements(selection, ref);
      addTrace(selection, [ref]);
      if (indexed[ref]?.scenarios) addRest(selection, ref, false);
    }
    const serving: string[] = [];
    // The context of one flow does not need the other flows of its feature.
    for (const target of documents.some(isWhole) ? [] : [...documents, ...served]) {
      for (const ref of toDocumentRefs(library.links.to(target).map(({ from }) => from))) {
        if (!isWhole(ref) || !indexed[ref]?.serves.includes(target)) continue;
        const isWanted = served.includes(target) || (itemFocus?.concernsFlow(ref, target) ?? true);
        (isWanted ? serving : this.skippedFlows).push(ref);
      }
    }
    for (const ref of serving) selection.addWhole(ref);
    return [...new Set([...documents, ...served, ...serving])];
  }

  private listCoreLinks(core: readonly string[]): CoreLinks {
    const { library, documents, itemFocus } = this;
    const { links } = library;
    const isChosen = new Set([...core, ...this.own.map(({ ref }) => ref)]);
    for (const { ref, document } of this.listSelected())
      if (core.includes(document) && !documents.includes(document)) isChosen.add(ref);
    const concernsItems = ({ from, to, kind }: GraphLink): boolean =>
      to.includes('#') ||
      (library.getTypeRules(to).coversItems === true &&
        // A note that only links to the feature says nothing about one of its items.
        (kind !== 'link' || library.getTypeRules(from).include !== undefined));
    return {
      outgoing: core.flatMap((ref) => links.from(ref)).filter(({ from }) => isChosen.has(from)),
      incoming: documents
        .flatMap((ref) => links.to(ref))
        .filter((link) => isChosen.has(link.to) && (!itemFocus || concernsItems(link)))
        .filter(({ from }) => !this.skippedFlows.includes(getDocumentRef(from))),
    };
  }

  private createFocus(core: readonly string[]): Focus {
    const { selection, library, itemFocus, subjects } = this;
    const items = selection.listItemRefs();
    const linkedDomains = toDocumentRefs(items).filter((ref) =>
      library.getDomains(ref).includes(ref),
    );
    this.domains = [
      ...new Set([...core.flatMap((ref) => library.getDomains(ref)), ...linkedDomains]),
    ];
    const topic = getSelectionTopic(selection);
    const listTerms = (domain: string): Located['entry'][] =>
      listTriggered(selection, domain, 'named').filter((entry) => isInGroup(entry, 'vocabulary'));
    // The criteria that a task cites are not the task's own, so its context has no other tasks.
    const isRequested = ({ entry }: Located): boolean =>
      !itemFocus || subjects.some((each) => each.entry === entry || each.entry === entry.parent);
    return {
      refs: [...core, ...items],
      own: this.own.filter(isRequested).map(({ ref }) => ref),
      domains: this.domains,
      topic,
      isRelevant: (entry, domain) =>
        itemFocus?.concernsItem(entry, domain) ?? sharesTopic(entry, listTerms(domain), topic),
    };
  }

  private listUnrelated(): ContextPlan['unrelated'] {
    const { selection, itemFocus } = this;
    const flows = [...new Set(this.skippedFlows)]
      .filter((ref) => !selection.parts.some(({ document }) => document === ref))
      .map((ref) => ({
        kind: getRefType(ref),
        source: `get_context on the whole ${getRefType(this.documents[0] ?? '')}`,
      }));
    const items = (itemFocus ? this.domains : []).flatMap((domain) =>
      listTriggered(selection, domain, 'relevant')
        .filter((entry) => !selection.has(entry, domain))
        .map(({ kind, table }) => ({ kind, source: `get_document ${domain}#${table}` })),
    );
    return [...flows, ...items];
  }
}

/** Selects everything that is needed to implement a document or some items, most relevant first. */
export function planContext(subjects: readonly LookupResult[], library: Library): ContextPlan {
  return new Planner(library, subjects).plan();
}
