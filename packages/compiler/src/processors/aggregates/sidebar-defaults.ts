import type { Registry } from '../../core/registry.js';
import type { SidebarEntry } from '../../core/sidebar.js';
import { humanise } from '../../core/words.js';

export const STARSPEC_SECTION = 'StarSpec';
export const JOURNAL_SECTION = 'Journal';

/** Every other section starts collapsed. */
export const OPEN_SECTIONS = new Set(['Product', JOURNAL_SECTION, 'Specification']);

const byDomain = { groupByDomain: true };

const BUILT_IN: readonly SidebarEntry[] = [
  ['manifest', 'Product'],
  ['glossary', 'Product', { label: 'Glossary' }],
  ['roadmap', 'Product', { label: 'Roadmap' }],
  ['tour', 'Product/Tours', byDomain],
  ['tags', 'Product', { label: 'By Tags' }],

  ['article', 'Journal', { collapsed: false, groupByCategory: true }],
  ['article-tags', 'Journal', { label: 'By Tag' }],
  ['quotes', 'Journal', { label: 'Quotes' }],
  ['atoms', 'Journal', { label: 'Knowledge Base' }],
  ['bibliography', 'Journal', { label: 'Bibliography' }],

  ['capability', 'Specification/Capabilities'],
  ['persona', 'Specification/Personas'],
  ['role', 'Specification/Roles'],
  ['domain', 'Specification/Domains'],
  ['journey', 'Specification/Journeys', byDomain],
  ['journey-map', 'Specification/Journey Maps', byDomain],
  ['story', 'Specification/Stories', byDomain],
  ['feature', 'Specification/Features', byDomain],
  ['change', 'Specification/Changes'],
  ['flow', 'Specification/Flows', byDomain],
  ['surface', 'Specification/Designs', byDomain],
  ['model', 'Specification/Models', byDomain],
  ['contract', 'Specification/Contracts', byDomain],
  ['fixture', 'Specification/Fixtures', byDomain],

  ['traceability', 'Reference', { label: 'Requirements' }],
  ['api-reference', 'Reference', { label: 'API' }],
  ['policies', 'Reference/API'],
  ['autoflow', 'Reference', { label: 'Reactive Topology' }],
  ['settings', 'Reference', { label: 'Settings' }],
  ['surfaces', 'Reference', { label: 'Designs' }],
  ['tours', 'Reference', { label: 'Tours' }],
  ['showroom', 'Reference', { label: 'Component Gallery' }],
  ['diagrams', 'Reference', { label: 'Diagrams' }],
  ['examples', 'Reference', { label: 'Examples' }],
  ['markers', 'Reference', { label: 'Markers' }],
  ['taxonomy', 'Reference', { label: 'Taxonomy' }],

  ['blueprint', 'Implementation/Blueprints', byDomain],
  ['decision', 'Implementation/Decisions'],
  ['plan', 'Implementation/Plans'],
  ['note', 'Implementation/Notes', { groupByCategory: true }],
  ['components', 'Implementation', { label: 'Components' }],

  ['status', ''],
  ['mcp-server', ''],
];

/** The roadmap and the changelog link to these pages, so the default sidebar does not list them. */
const REACHED_ELSEWHERE = ['milestone', 'changeset', 'changelog'];

/** Ids that an entry may always name, whether or not the project has anything for them. */
export const BUILT_IN_IDS = [...BUILT_IN.map(([id]) => id), ...REACHED_ELSEWHERE];

/** Returns the built-in entries, followed by one for each type and aggregate that a plugin adds. */
export function getDefaultSidebarEntries({ types, aggregates }: Registry): SidebarEntry[] {
  const isFromPlugin = (id: string): boolean => !BUILT_IN_IDS.includes(id);
  const ownTypes = [...types.values()]
    .filter(({ name }) => isFromPlugin(name) && name !== 'tag' && name !== 'starspec')
    .map(({ name, plural, journal }): SidebarEntry => {
      return [name, `${journal ? JOURNAL_SECTION : 'Specification'}/${humanise(plural)}`, byDomain];
    });
  const ownAggregates = [...aggregates.values()]
    .filter(({ id }) => isFromPlugin(id))
    .map(({ id, journal }): SidebarEntry => [id, journal ? JOURNAL_SECTION : 'Reference']);
  return [...BUILT_IN, ...ownTypes, ...ownAggregates];
}
