import { defineAggregate } from '../../core/aggregate-processor.js';
import { markdownOf } from '../../core/bundle-builder.js';
import type { ContentBuilder } from '../../core/content-builder.js';
import {
  block,
  blocks,
  heading,
  hyperlink,
  inline,
  line,
  type Child,
} from '../../core/elements.js';
import { capitalise } from '../../core/words.js';
import { newestFirst } from '../aggregates/by-date.js';
import { freeAnchor } from '../aggregates/layout.js';
import { atom, ATOM_KINDS, atomCard, atomName, builtOn, groundsOf, type Atom } from './atom.js';
import { time } from './long-date.js';
import { hrefOfItem } from './places.js';

/** How many the overview shows, under the links to the kinds. */
const LATEST = 10;

function dated(item: Atom): { date: string | undefined; title: string } {
  return { date: item.tag.attributes.date ?? item.document.date, title: atomName(item) };
}

function entry(item: Atom, page: ContentBuilder): Child {
  const anchor = item.tag.id && freeAnchor(item.tag.id, page);
  const origin = hyperlink(hrefOfItem(item, page), item.document.title);
  return atomCard(item, { anchor, origin }, page.within(item.document));
}

function row(item: Atom, page: ContentBuilder): Child {
  const note = [capitalise(item.tag.attributes.type), dated(item).date && ' · '];
  return line(
    'li',
    {},
    hyperlink(hrefOfItem(item, page), atomName(item)),
    ' ',
    inline('span', 'ss-note', note, time(dated(item).date)),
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
      .map((item) => ({ item, ...dated(item) }))
      .sort(newestFirst)
      .map(({ item }) => item),
  parts: (atoms) =>
    Object.entries(ATOM_KINDS).map(([kind, slug]) => ({
      slug,
      title: capitalise(slug),
      entries: atoms.filter(({ tag }) => tag.attributes.type === kind),
    })),
  render: (atoms, page) => blocks(atoms.map((item) => entry(item, page))),
  overview(atoms, page) {
    const rows = atoms.slice(0, LATEST).map((item) => row(item, page));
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
      basedOn: groundsOf(item, spec).map(({ ref }) => ref),
      leadsTo: builtOn(item, spec).map(({ ref }) => ref),
      text: markdownOf(item, spec),
    })),
});
