import type { Row } from '../render/bundle-builder.js';
import type { ContentBuilder } from '../render/content-builder.js';
import type { JsonObject } from './json.js';
import type { Spec } from './spec.js';
import type { Content } from './tag.js';

/** One page of an aggregate that is split over several. It is a sub-item in the sidebar. */
export interface AggregatePart<E> {
  /** The page's whole path, such as `api-reference/actions`. */
  slug: string;
  title: string;
  entries: E[];
}

/**
 * A page, a bundle, or both, made from many documents. Without entries it has no page and no place
 * in the sidebar. A page past 500 entries splits by the domain of each entry's `document`.
 */
export interface AggregateProcessor<E = unknown> {
  id: string;
  title: string;
  description: string;
  /** The page's path; the id by default. */
  slug?: string;
  /** Whether the aggregate is also built in journal mode. */
  journal?: boolean;
  /** Runs once for each audience, on that audience's view. */
  collect(spec: Spec): E[];
  /** Divides the entries between several pages. The aggregate's own page then lists them. */
  parts?(entries: E[], spec: Spec): AggregatePart<E>[];
  /** Renders the content that follows the list of parts on the aggregate's own page. */
  overview?(entries: E[], page: ContentBuilder, parts: AggregatePart<E>[]): Content | Content[];
  /** Renders the page. Leave it out for a bundle without a page. */
  render?(entries: E[], page: ContentBuilder): Content | Content[];
  /** The `items` of its bundle, each with a `sourceId`. Leave it out for a page without a bundle. */
  bundle?(entries: E[], spec: Spec): Row[];
  /** Further fields of its bundle, which stand before `items`. */
  bundleFields?(spec: Spec): JsonObject;
  /** The ids under which the bundle is written; the aggregate's own by default. */
  bundleIds?: readonly string[];
}

export function defineAggregate<E>(aggregate: AggregateProcessor<E>): AggregateProcessor<E> {
  return aggregate;
}
