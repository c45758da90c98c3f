import { defineAggregate } from '../../core/aggregate-processor.js';
import { compareNewestFirst } from '../../core/by-date.js';
import { capitalise } from '../../core/words.js';
import { markdownOf } from '../../render/bundle-builder.js';
import type { ContentBuilder } from '../../render/content-builder.js';
import { block, heading, hyperlink, inline, line } from '../../render/elements.js';
import { reserveUniqueAnchor } from '../../render/layout.js';
import { toBlockContent, type Child } from '../../render/markdown/children.js';
import {
  atom,
  ATOM_KINDS,
  getAtomName,
  getConsequences,
  getPremises,
  renderAtomCard,
  type Atom,
} from './atom.js';
import { getItemElementHref } from './common/anchors.js';
import { time } from './common/long-date.js';

/** The number of atoms that the overview lists below the links to each kind. */
const LATEST_COUNT = 10;

function getDateAndTitle(item: Atom): { date: string | undefined; title: string } {
  return { date: item.tag.attributes.date ?? item.document.date, title: getAtomName(item) };
}

function renderEntry(item: Atom, page: ContentBuilder): Child {
  const anchor = item.tag.id && reserveUniqueAnchor(item.tag.id, page);
  const origin = hyperlink(getItemElementHref(item, page), item.document.title);
  return renderAtomCard(item, { anchor, origin }, page.within(item.document));
}

function renderRow(item: Atom, page: ContentBuilder): Child {
  const note = [capitalise(item.tag.attributes.type), getDateAndTitle(item).date && ' · '];
  return line(
    'li',
    {},
    hyperlink(getItemElementHref(item, page), getAtomName(item)),
    ' ',
    inline('span', 'ss-note', note, time(getDateAndTitle(item).date)),
  );
}

export const atomsAggregate = defineAggregate<Atom>({
  id: 'atoms',
  title: 'Knowledge base',
  description: 'What the articles define, assume, observe and conclude.',
  journal: true,
  collect: (spec) =>
    spec
      .items(atom)
      .map((item) => ({ item, ...getDateAndTitle(item) }))
      .sort(compareNewestFirst)
      .map(({ item }) => item),
  parts: (atoms) =>
    Object.entries(ATOM_KINDS).map(([kind, slug]) => ({
      slug,
      title: capitalise(slug),
      entries: atoms.filter(({ tag }) => tag.attributes.type === kind),
    })),
  render: (atoms, page) => toBlockContent(atoms.map((item) => renderEntry(item, page))),
  overview(atoms, page) {
    const rows = atoms.slice(0, LATEST_COUNT).map((item) => renderRow(item, page));
    return [heading(2, 'Latest'), block('ul', 'ss-index', rows)];
  },
  bundle: (atoms, spec) =>
    atoms.map((item) => ({
      sourceId: item.document.ref,
      id: item.tag.id,
      type: item.tag.attributes.type,
      title: item.tag.attributes.title,
      date: item.tag.attributes.date,
      tags: item.tag.attributes.tags,
      basedOn: getPremises(item, spec).map(({ ref }) => ref),
      leadsTo: getConsequences(item, spec).map(({ ref }) => ref),
      text: markdownOf(item, spec),
    })),
});
