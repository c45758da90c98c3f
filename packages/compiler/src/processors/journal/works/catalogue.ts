import type { Document } from '../../../core/document.js';
import { compareItems, type Item } from '../../../core/edge.js';
import { addTo, compareLabels, groupBy } from '../../../core/order.js';
import type { Spec } from '../../../core/spec.js';
import { letters } from '../../../core/words.js';
import { shortAuthors, yearOf } from './names.js';
import type { Work } from './work.js';

const DECLARING = ['citation', 'bibliography'];
const CITING = ['cite', 'quote'];

/** A work, with the tag that declares it. */
export interface Declaration {
  work: Work;
  item: Item;
}

/** One work across the whole spec. */
export interface Listing extends Declaration {
  /** How running text names it, such as "Potter 2020a". */
  label: string;
  /** The year with the letter that tells it from its namesakes. */
  year: string | undefined;
  declaredIn: Set<Document>;
  /** The first `cite` or `quote` of it in each document. */
  citedIn: Map<Document, Item>;
}

/** BibTeX does not tell keys apart by letter case. */
export function foldKey(key: string): string {
  return key.trim().toLowerCase();
}

function worksOf({ tag }: Item<unknown>): Work[] {
  return (tag.parsed as Work[] | undefined) ?? [];
}

function itemsOf(tags: readonly string[], spec: Spec): Item[] {
  return tags.flatMap((tag) => spec.items(tag)).sort(compareItems);
}

/** Every declaration of each key, in the order of the files. For `spec.memo`. */
export function declarations(spec: Spec): Map<string, Declaration[]> {
  const all = itemsOf(DECLARING, spec).flatMap((item) =>
    worksOf(item).map((work) => ({ work, item })),
  );
  return groupBy(all, ({ work }) => foldKey(work.key));
}

function byAuthor({ work: a }: Listing, { work: b }: Listing): number {
  return (
    compareLabels(shortAuthors(a), shortAuthors(b)) ||
    compareLabels(yearOf(a) ?? '', yearOf(b) ?? '') ||
    compareLabels(a.title ?? a.key, b.title ?? b.key)
  );
}

/** The listings as one document names them: namesakes that it cites get a letter each. */
function toldApart(listings: readonly Listing[], document: Document): Map<string, Listing> {
  const own = new Map(listings.map((listing) => [foldKey(listing.work.key), listing]));
  const cited = listings.filter(({ citedIn }) => citedIn.has(document));
  for (const namesakes of groupBy(cited, ({ label }) => label).values()) {
    if (namesakes.length === 1) continue;
    namesakes.forEach((listing, index) => {
      const year = `${listing.year ?? 'n.d.-'}${letters(index)}`;
      const label = `${shortAuthors(listing.work)} ${year}`;
      own.set(foldKey(listing.work.key), { ...listing, year, label });
    });
  }
  return own;
}

/** The works that an audience may see, by key and in the order of their authors. */
export class Catalogue {
  readonly listings: Listing[];
  private readonly byKey = new Map<string, Listing>();
  private readonly byDocument = new Map<Document, Map<string, Listing>>();

  constructor(spec: Spec) {
    for (const [key, all] of spec.memo(declarations)) {
      const first = all.find(({ work }) => !work.broken);
      if (!first) continue;
      const year = yearOf(first.work);
      const label = [shortAuthors(first.work), year].filter(Boolean).join(' ');
      const declaredIn = new Set(all.map(({ item }) => item.document));
      this.byKey.set(key, { ...first, label, year, declaredIn, citedIn: new Map() });
    }
    for (const item of itemsOf(CITING, spec)) {
      const cited = this.find(item.tag.attributes.key);
      if (cited && !cited.citedIn.has(item.document)) cited.citedIn.set(item.document, item);
    }
    this.listings = [...this.byKey.values()].sort(byAuthor);
    const used = new Map<Document, Listing[]>();
    for (const listing of this.listings) {
      for (const document of new Set([...listing.declaredIn, ...listing.citedIn.keys()])) {
        addTo(used, document, listing);
      }
    }
    for (const [document, all] of used) this.byDocument.set(document, toldApart(all, document));
  }

  /** With a document, the work as that one names it. */
  find(key: unknown, document?: Document): Listing | undefined {
    const listings = document ? this.byDocument.get(document) : this.byKey;
    return typeof key === 'string' ? listings?.get(foldKey(key)) : undefined;
  }

  /** What a document declares or cites. */
  of(document: Document): Listing[] {
    return [...(this.byDocument.get(document)?.values() ?? [])];
  }
}

function buildCatalogue(spec: Spec): Catalogue {
  return new Catalogue(spec);
}

export function catalogueOf(spec: Spec): Catalogue {
  return spec.memo(buildCatalogue);
}
