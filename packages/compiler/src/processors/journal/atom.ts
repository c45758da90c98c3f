import { z } from 'zod';
import { date, itemRef, list, slug } from '../../core/attributes.js';
import type { Item, Target } from '../../core/edge.js';
import { addTo } from '../../core/order.js';
import { plainText } from '../../core/plain-text.js';
import { defineRule } from '../../core/plugin.js';
import type { Spec } from '../../core/spec.js';
import { defineTag } from '../../core/tag-processor.js';
import { getAttributePosition, type Content } from '../../core/tag.js';
import { humanise } from '../../core/words.js';
import type { ContentBuilder } from '../../render/content-builder.js';
import { badge, card, facts, hyperlink, inline, joinChildren } from '../../render/elements.js';
import { renderTagBadges } from '../../render/item-parts.js';
import type { Child } from '../../render/markdown/children.js';
import { getItemElementHref, getTagElementId } from './common/anchors.js';
import { time } from './common/long-date.js';

/** Maps each kind of atom to its plural, which is also the path of the kind's page. */
export const ATOM_KINDS = {
  definition: 'definitions',
  hypothesis: 'hypotheses',
  axiom: 'axioms',
  prediction: 'predictions',
  observation: 'observations',
  learning: 'learnings',
  question: 'questions',
  idea: 'ideas',
} as const;

type AtomKind = keyof typeof ATOM_KINDS;

const attributes = z.object({
  type: z
    .enum(Object.keys(ATOM_KINDS) as [AtomKind, ...AtomKind[]])
    .describe('What kind of claim it is'),
  id: slug.optional().describe('Names it for `based-on` and in references'),
  title: z.string().optional().describe('The claim in a few words'),
  date: date.optional().describe('When it was made'),
  tags: list.optional().describe('Topics, for the tag pages'),
  'based-on': z.array(itemRef('atom')).optional().describe('The atoms that it follows from'),
});

export type Atom = Item<z.infer<typeof attributes>, undefined>;

const MAX_NAME_LENGTH = 60;

/** Returns the atom's title, falling back to its id and then to its first words. */
export function getAtomName({ tag }: Atom): string {
  const text = tag.attributes.title || (tag.id ? humanise(tag.id) : plainText(tag.children));
  if (tag.attributes.title || text.length <= MAX_NAME_LENGTH)
    return text || humanise(tag.attributes.type);
  return `${[...text]
    .slice(0, MAX_NAME_LENGTH)
    .join('')
    .replace(/\s\S*$/, '')}…`;
}

function isAtom(target: Target | undefined): target is Atom {
  return target?.tag?.name === 'atom';
}

export function getPremises({ document, tag }: Atom, spec: Spec): Atom[] {
  return spec
    .links(document, tag, 'based-on')
    .map(({ target }) => target)
    .filter(isAtom);
}

/**
 * Maps each atom's ref to the atoms that are based on it. Graph edges cannot be used, because the
 * edge of an atom without an id starts at its article.
 */
function indexConsequences(spec: Spec): Map<string, Atom[]> {
  const byPremise = new Map<string, Atom[]>();
  for (const each of spec.items(atom)) {
    for (const { ref } of new Set(getPremises(each, spec))) addTo(byPremise, ref, each);
  }
  return byPremise;
}

export function getConsequences(premise: Atom, spec: Spec): Atom[] {
  return (premise.tag.anchor && spec.memo(indexConsequences).get(premise.ref)) || [];
}

export interface AtomCardOptions {
  anchor: string | undefined;
  badge?: Child;
  origin?: Child;
}

export function renderAtomCard(
  item: Atom,
  options: AtomCardOptions,
  page: ContentBuilder,
): Content {
  const { tag, document } = item;
  const linkTo = (other: Atom): Child =>
    hyperlink(getItemElementHref(other, page), getAtomName(other));
  const premises = page.spec
    .links(document, tag, 'based-on')
    .map(({ target, text }) => (isAtom(target) ? linkTo(target) : text));
  const { type, title, date: made, tags } = tag.attributes;
  return card(
    {
      kind: 'atom',
      anchor: options.anchor,
      title: title || (tag.id && humanise(tag.id)),
      badges: [
        options.badge,
        renderTagBadges(tags),
        made && inline('span', 'ss-atom-date', time(made)),
      ],
      attributes: { 'data-type': type },
    },
    page.body(tag),
    facts([
      ['Based on', joinChildren(premises, ' · ')],
      ['Leads to', joinChildren(getConsequences(item, page.spec).map(linkTo), ' · ')],
      ['From', options.origin],
    ]),
  );
}

export const atom = defineTag({
  name: 'atom',
  description:
    'One piece of knowledge. The knowledge base collects them, with a page for each kind.',
  diff: { asProse: true },
  attributes,
  bundlePath: 'atoms',
  context: { when: [] },
  render: (tag, page): Content =>
    renderAtomCard(
      page.item(tag) as Atom,
      {
        anchor: page.atHome ? getTagElementId(tag) : undefined,
        badge: badge(tag.attributes.type, 'atom-type'),
      },
      page,
    ),
});

/** Reports each cycle once, at the atom that closes it. */
export const circularAtoms = defineRule({
  id: 'circular-atom',
  check(spec, report) {
    const states = new Map<Atom['tag'], 'open' | 'done'>();
    // The search uses an explicit stack, because a long chain of atoms could overflow the call
    // stack.
    const stack = spec.items(atom).toReversed();
    for (let top; (top = stack.at(-1));) {
      if (states.has(top.tag)) {
        states.set(top.tag, 'done');
        stack.pop();
        continue;
      }
      states.set(top.tag, 'open');
      const premises = getPremises(top, spec);
      stack.push(...premises.filter(({ tag }) => !states.has(tag)));
      if (!premises.some(({ tag }) => states.get(tag) === 'open')) continue;
      report(top.document, {
        at: getAttributePosition(top.tag, 'based-on'),
        message: `Following based-on from "${top.tag.id}" leads back to it.`,
        hint: 'Remove the link that points from a ground to what follows from it.',
      });
    }
  },
});
