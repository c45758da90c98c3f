// Looks up the features of spec-kit and Kiro, and their items, by the names that citations use.
import { posix } from 'node:path';
import type { Document } from '../../../core/document.js';
import type { Item } from '../../../core/edge.js';
import { addTo, groupBy } from '../../../core/order.js';
import { getOutline } from '../../../core/outline.js';
import type { Spec } from '../../../core/spec.js';
import { toIdKey, type FeatureMention } from './citation.js';
import { createKiroSyntax } from './kiro-syntax.js';
import { specKitSyntax } from './spec-kit-syntax.js';
import type { CitationSyntax } from './syntax.js';

const CITED_TAGS = new Set(['requirement', 'criterion', 'success-criterion', 'user-story']);

const itemsByKey = new WeakMap<Document, Map<string, Item>>();

function indexItems(feature: Document): Map<string, Item> {
  const items = getOutline(feature).items.filter(({ tag }) => CITED_TAGS.has(tag.name));
  return new Map(items.toReversed().map((item) => [toIdKey(item.anchor ?? ''), item]));
}

export class FeatureIndex {
  readonly syntax: CitationSyntax;
  private readonly names: Map<Document, string>;
  private readonly byName: Map<string, Document[]>;
  private readonly byNumber: Map<number, Document[]>;
  private readonly byId = new Map<string, Document[]>();

  constructor(
    readonly features: readonly Document[],
    convention: CitationSyntax['convention'],
  ) {
    const words = features.flatMap((feature) => feature.convention?.words ?? []);
    this.syntax = convention === 'kiro' ? createKiroSyntax(words) : specKitSyntax;
    this.names = new Map(
      features.map((each) => [each, posix.basename(each.convention?.folder ?? '')]),
    );
    this.byName = groupBy(features, (each) => this.getName(each).toLowerCase());
    // spec-kit's `001-basket` may be called `basket`.
    for (const each of convention === 'kiro' ? [] : features) {
      const slug = /^\d+-(\D.*)/.exec(this.getName(each).toLowerCase())?.[1];
      if (slug) addTo(this.byName, slug, each);
    }
    this.byNumber = groupBy(convention === 'kiro' ? [] : features, (each) =>
      parseInt(this.getName(each)),
    );
    this.byNumber.delete(NaN);
  }

  getName(feature: Document): string {
    return this.names.get(feature) ?? '';
  }

  /** Finds a feature by its folder, or else all that have its number, since numbers repeat. */
  findFeatures({ name, isCertain }: Pick<FeatureMention, 'name' | 'isCertain'>): Document[] {
    const wanted = name.toLowerCase();
    const exact = this.byName.get(wanted);
    if (exact) return exact;
    const numbered = this.byNumber.get(parseInt(wanted)) ?? [];
    const shortened = numbered.filter((each) =>
      this.getName(each).toLowerCase().startsWith(wanted),
    );
    // "100-byte" is not feature 100, but "spec 100-related" is.
    return shortened.length > 0 || (!isCertain && wanted.includes('-')) ? shortened : numbered;
  }

  /** Finds the item with an id. `FR-011b` may also be a clause of `FR-011`. */
  findItem(feature: Document, id: string): Item | undefined {
    const items = itemsByKey.get(feature) ?? indexItems(feature);
    itemsByKey.set(feature, items);
    const key = toIdKey(id);
    const clause = this.syntax.convention === 'kiro' ? /[a-z]$/ : /(?:\.\d+)*[a-z]?$/;
    return items.get(key) ?? items.get(key.replace(clause, ''));
  }

  /** Lists the features that have an id. */
  listDefiners(id: string): Document[] {
    const found = this.byId.get(id) ?? this.features.filter((each) => this.findItem(each, id));
    this.byId.set(id, found);
    return found;
  }

  /** Says that a feature lacks an id, and which ids of that kind it has. */
  describeMissing(feature: Document, id: string): { message: string; hint: string } {
    const getKind = (text: string): string => text.replace(/\d+[a-z]?$/, '');
    const isKiro = this.syntax.convention === 'kiro';
    const listLike = (text: string): string[] =>
      getOutline(feature).items.flatMap(({ tag: { name, anchor = '' } }) =>
        CITED_TAGS.has(name) && getKind(anchor) === getKind(text.toLowerCase()) ? anchor : [],
      );
    const alike = listLike(id);
    const ids = (alike.length > 0 || !isKiro ? alike : listLike('1')).map((each) =>
      each.replace(/^\D+/, (prefix) => prefix.toUpperCase()),
    );
    const has =
      ids.length > 1
        ? `It has ${ids[0]} to ${ids.at(-1)}.`
        : `It has ${ids[0] ?? 'no id of that kind'}.`;
    const noun = isKiro ? (id.includes('.') ? 'criterion ' : 'requirement ') : '';
    return {
      message: `${feature.ref} has no ${noun}${id}.`,
      hint: `${has} Correct the id, or add it to ${feature.path}.`,
    };
  }
}

function buildIndex(spec: Spec, convention: CitationSyntax['convention']): FeatureIndex {
  const features = spec
    .ofType('feature')
    .filter(
      (each) => each.convention?.name === convention && each.format === 'md' && !each.artifact,
    );
  return new FeatureIndex(features, convention);
}

export function getFeatureIndex(
  spec: Spec,
  convention: CitationSyntax['convention'],
): FeatureIndex {
  return spec.memo(buildIndex, convention);
}
