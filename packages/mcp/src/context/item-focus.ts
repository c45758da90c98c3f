// Decides which rules and flows concern a subject of a few items, and not their whole feature.
import { collectStrings } from '@starspec/compiler/base';
import type { BundleEntry } from '../library/items.js';
import { getCell, toWordList } from '../library/rows.js';
import type { Located, Selection } from './selection.js';
import { hasTrigger, sortRequirements } from './triggers.js';
import { isError } from './mentioned-items.js';
import { findCommonTerms, getWording, toTellingTerms } from './wording.js';

/** One word of the subject's own statement is enough, unless nearly everything has that word. */
const MIN_SCORE = 1;
const COMMON_WEIGHT = 0.5;
/** A criterion tells a story, and so names much that the requirement is not about. */
const EXAMPLE_WEIGHT = 0.5;

const UNIVERSAL = /^\W*(?:all|any|each|every|no)(?:thing|one|body)?\b/i;

export class ItemFocus {
  private readonly weights = new Map<string, number>();
  private readonly tags: ReadonlySet<string>;
  private readonly apiRefs: string[];
  private readonly commonByDomain = new Map<string, Set<string>>();

  /** `own` are the subject's items, and `used` those that they link to or mention. */
  constructor(
    private readonly selection: Selection,
    private readonly own: readonly Located[],
    used: readonly Located[],
  ) {
    const api = [...own, ...used].filter(({ entry }) => hasTrigger(entry, 'mentioned'));
    this.apiRefs = api.flatMap(({ ref, entry }) => [ref, ...(entry.main ? [entry.main] : [])]);
    this.tags = new Set(own.flatMap(({ entry }) => toWordList(entry.row.tags)));
    for (const { entry } of own) {
      const isExample = entry.parent && own.some((other) => other.entry === entry.parent);
      this.addTerms(getWording(entry.row), isExample ? EXAMPLE_WEIGHT : 1);
    }
    for (const { entry } of api) this.addTerms(entry.anchor ?? '', EXAMPLE_WEIGHT);
  }

  concernsItem(entry: BundleEntry, domain: string): boolean {
    if (toWordList(entry.row.tags).some((tag) => this.tags.has(tag))) return true;
    if (this.isGeneral(entry, domain)) return true;
    const common =
      this.commonByDomain.get(domain) ??
      findCommonTerms(
        (this.selection.getItems(domain)?.listTopLevel() ?? []).map(({ row }) => getWording(row)),
        3,
      );
    this.commonByDomain.set(domain, common);
    return this.scoreText(getWording(entry.row), common) >= MIN_SCORE;
  }

  /** A flow that shares only an error with the subject, such as "not signed in", is about something else. */
  concernsFlow(flow: string, feature: string): boolean {
    const { selection } = this;
    const targets = selection.library.links.from(flow).flatMap(({ to }) => selection.locate(to));
    if (targets.some(({ ref }) => this.own.some((each) => each.ref === ref))) return true;
    const calls = this.apiRefs.filter((ref) => !isError(selection, ref));
    const wanted = calls.length > 0 ? calls : this.apiRefs;
    const api = targets.filter(({ entry }) => hasTrigger(entry, 'mentioned'));
    if (wanted.length > 0 && api.length > 0)
      return api.some(
        ({ ref, entry }) => wanted.includes(ref) || wanted.includes(entry.main ?? ref),
      );

    const siblings = sortRequirements(selection.getItems(feature)?.entries ?? []);
    const common = findCommonTerms(
      siblings.map(({ row }) => getWording(row)),
      2,
    );
    const title = getCell(selection.library.bundle(feature) ?? {}, 'title') ?? '';
    for (const term of toTellingTerms(title)) common.add(term);
    const text = collectStrings(selection.library.bundle(flow)).join('\n');
    return this.scoreText(text, common) >= MIN_SCORE;
  }

  /** A rule such as "All input is escaped" names nothing that its domain declares, and binds all of it. */
  private isGeneral({ row }: BundleEntry, domain: string): boolean {
    const text = getCell(row, 'text') ?? '';
    if (!UNIVERSAL.test(text)) return false;
    const declared = (this.selection.getItems(domain)?.listTopLevel() ?? []).filter(
      (entry) => hasTrigger(entry, 'named') || hasTrigger(entry, 'mentioned'),
    );
    const names = toTellingTerms(declared.map(({ anchor }) => anchor).join(' '));
    return [...toTellingTerms(text)].every((term) => !names.has(term));
  }

  private addTerms(text: string, weight: number): void {
    for (const term of toTellingTerms(text))
      this.weights.set(term, Math.max(weight, this.weights.get(term) ?? 0));
  }

  private scoreText(text: string, common: ReadonlySet<string>): number {
    return [...toTellingTerms(text)].reduce(
      (sum, term) => sum + (this.weights.get(term) ?? 0) * (common.has(term) ? COMMON_WEIGHT : 1),
      0,
    );
  }
}
