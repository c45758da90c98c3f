import type { Document } from '../../../core/document.js';
import { compareItems, type Item } from '../../../core/edge.js';
import { addTo, compareLabels, groupBy } from '../../../core/order.js';
import type { Spec } from '../../../core/spec.js';
import { indexToLetters } from '../../../core/words.js';
import type { Work } from '../common/work.js';
import { formatShortAuthors, getPublicationYear } from './names.js';

const DECLARING_TAGS = ['citation', 'bibliography'];
const CITING_TAGS = ['cite', 'quote'];

/** A work, with the tag that declares it. */
export interface WorkDeclaration {
  work: Work;
  item: Item;
}

/** A work, with everywhere in the spec that declares or cites it. */
export interface WorkListing extends WorkDeclaration {
  /** The label of an in-text citation, such as "Potter 2020a". */
  label: string;
  /** The year, with a letter added when other cited works have the same authors and year. */
  year: string | undefined;
  declaredIn: Set<Document>;
  /** The first `cite` or `quote` of the work in each document. */
  citedIn: Map<Document, Item>;
}

/** BibTeX keys are case-insensitive. */
export function normaliseWorkKey(key: string): string {
  return key.trim().toLowerCase();
}

function getDeclaredWorks({ tag }: Item<unknown>): Work[] {
  return (tag.parsed as Work[] | undefined) ?? [];
}

function findItems(tags: readonly string[], spec: Spec): Item[] {
  return tags.flatMap((tag) => spec.items(tag)).sort(compareItems);
}

/** Groups the declarations by key, in file order. Call it through `spec.memo`. */
export function groupWorkDeclarations(spec: Spec): Map<string, WorkDeclaration[]> {
  const all = findItems(DECLARING_TAGS, spec).flatMap((item) =>
    getDeclaredWorks(item).map((work) => ({ work, item })),
  );
  return groupBy(all, ({ work }) => normaliseWorkKey(work.key));
}

function compareByAuthor({ work: a }: WorkListing, { work: b }: WorkListing): number {
  return (
    compareLabels(formatShortAuthors(a), formatShortAuthors(b)) ||
    compareLabels(getPublicationYear(a) ?? '', getPublicationYear(b) ?? '') ||
    compareLabels(a.title ?? a.key, b.title ?? b.key)
  );
}

/**
 * Returns one document's listings by key. Works that it cites under the same label each get a
 * letter after the year.
 */
function disambiguateLabels(
  listings: readonly WorkListing[],
  document: Document,
): Map<string, WorkListing> {
  const own = new Map(listings.map((listing) => [normaliseWorkKey(listing.work.key), listing]));
  const cited = listings.filter(({ citedIn }) => citedIn.has(document));
  for (const sameLabel of groupBy(cited, ({ label }) => label).values()) {
    if (sameLabel.length === 1) continue;
    sameLabel.forEach((listing, index) => {
      const year = `${listing.year ?? 'n.d.-'}${indexToLetters(index)}`;
      const label = `${formatShortAuthors(listing.work)} ${year}`;
      own.set(normaliseWorkKey(listing.work.key), { ...listing, year, label });
    });
  }
  return own;
}

/** Holds the works that an audience may see, indexed by key and sorted by author. */
export class WorkCatalogue {
  readonly listings: WorkListing[];
  private readonly byKey = new Map<string, WorkListing>();
  private readonly byDocument = new Map<Document, Map<string, WorkListing>>();

  constructor(spec: Spec) {
    for (const [key, all] of spec.memo(groupWorkDeclarations)) {
      const first = all.find(({ work }) => !work.broken);
      if (!first) continue;
      const year = getPublicationYear(first.work);
      const label = [formatShortAuthors(first.work), year].filter(Boolean).join(' ');
      const declaredIn = new Set(all.map(({ item }) => item.document));
      this.byKey.set(key, { ...first, label, year, declaredIn, citedIn: new Map() });
    }
    for (const item of findItems(CITING_TAGS, spec)) {
      const cited = this.find(item.tag.attributes.key);
      if (cited && !cited.citedIn.has(item.document)) cited.citedIn.set(item.document, item);
    }
    this.listings = [...this.byKey.values()].sort(compareByAuthor);
    const used = new Map<Document, WorkListing[]>();
    for (const listing of this.listings) {
      for (const document of new Set([...listing.declaredIn, ...listing.citedIn.keys()])) {
        addTo(used, document, listing);
      }
    }
    for (const [document, all] of used)
      this.byDocument.set(document, disambiguateLabels(all, document));
  }

  /**
   * Finds a work by key. If a document is given, the listing has the label that this document uses.
   */
  find(key: unknown, document?: Document): WorkListing | undefined {
    const listings = document ? this.byDocument.get(document) : this.byKey;
    return typeof key === 'string' ? listings?.get(normaliseWorkKey(key)) : undefined;
  }

  /** Returns the works that a document declares or cites. */
  listForDocument(document: Document): WorkListing[] {
    return [...(this.byDocument.get(document)?.values() ?? [])];
  }
}

function buildCatalogue(spec: Spec): WorkCatalogue {
  return new WorkCatalogue(spec);
}

export function getWorkCatalogue(spec: Spec): WorkCatalogue {
  return spec.memo(buildCatalogue);
}
