import { z } from 'zod';
import { date, itemRef, list, slug } from '../../core/attributes.js';
import type { ContentBuilder } from '../../core/content-builder.js';
import type { Item, Target } from '../../core/edge.js';
import { badge, card, facts, hyperlink, inline, joined, type Child } from '../../core/elements.js';
import { plainText } from '../../core/plain-text.js';
import { defineRule } from '../../core/plugin.js';
import type { Spec } from '../../core/spec.js';
import { defineTag } from '../../core/tag-processor.js';
import { positionOf, type Content } from '../../core/tag.js';
import { addTo } from '../../core/order.js';
import { humanise } from '../../core/words.js';
import { tagBadges } from '../item-parts.js';
import { time } from './long-date.js';
import { hrefOfItem, placeOf } from './places.js';

/** Each kind with its plural, which is also the path of its page. */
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

type Kind = keyof typeof ATOM_KINDS;

const attributes = z.object({
  type: z.enum(Object.keys(ATOM_KINDS) as [Kind, ...Kind[]]).describe('What kind of claim it is'),
  id: slug.optional().describe('Names it for `based-on` and in references'),
  title: z.string().optional().describe('The claim in a few words'),
  date: date.optional().describe('When it was made'),
  tags: list.optional().describe('Topics, for the tag pages'),
  'based-on': z.array(itemRef('atom')).optional().describe('The atoms that it follows from'),
});

export type Atom = Item<z.infer<typeof attributes>, undefined>;

const MAX_NAME = 60;

/** Its title, else its id, else its first words. */
export function atomName({ tag }: Atom): string {
  const text = tag.attributes.title || (tag.id ? humanise(tag.id) : plainText(tag.children));
  if (tag.attributes.title || text.length <= MAX_NAME) return text || humanise(tag.attributes.type);
  return `${[...text]
    .slice(0, MAX_NAME)
    .join('')
    .replace(/\s\S*$/, '')}…`;
}

function isAtom(target: Target | undefined): target is Atom {
  return target?.tag?.name === 'atom';
}

export function groundsOf({ document, tag }: Atom, spec: Spec): Atom[] {
  return spec
    .links(document, tag, 'based-on')
    .map(({ target }) => target)
    .filter(isAtom);
}

/** By ref. An edge would not do, since it starts at the article for an atom without an id. */
function consequences(spec: Spec): Map<string, Atom[]> {
  const byGround = new Map<string, Atom[]>();
  for (const each of spec.items(atom)) {
    for (const { ref } of new Set(groundsOf(each, spec))) addTo(byGround, ref, each);
  }
  return byGround;
}

export function builtOn(ground: Atom, spec: Spec): Atom[] {
  return (ground.tag.anchor && spec.memo(consequences).get(ground.ref)) || [];
}

export interface AtomLook {
  anchor: string | undefined;
  badge?: Child;
  origin?: Child;
}

export function atomCard(item: Atom, look: AtomLook, page: ContentBuilder): Content {
  const { tag, document } = item;
  const linkTo = (other: Atom): Child => hyperlink(hrefOfItem(other, page), atomName(other));
  const grounds = page.spec
    .links(document, tag, 'based-on')
    .map(({ target, text }) => (isAtom(target) ? linkTo(target) : text));
  const { type, title, date: made, tags } = tag.attributes;
  return card(
    {
      kind: 'atom',
      anchor: look.anchor,
      title: title || (tag.id && humanise(tag.id)),
      badges: [look.badge, tagBadges(tags), made && inline('span', 'ss-atom-date', time(made))],
      attributes: { 'data-type': type },
    },
    page.body(tag),
    facts([
      ['Based on', joined(grounds, ' · ')],
      ['Leads to', joined(builtOn(item, page.spec).map(linkTo), ' · ')],
      ['From', look.origin],
    ]),
  );
}

export const atom = defineTag({
  name: 'atom',
  description:
    'One piece of knowledge. The knowledge base collects them, with a page for each kind.',
  attributes,
  bundlePath: 'atoms',
  render: (tag, page): Content =>
    atomCard(
      page.item(tag) as Atom,
      {
        anchor: page.atHome ? placeOf(tag) : undefined,
        badge: badge(tag.attributes.type, 'atom-type'),
      },
      page,
    ),
});

/** Reports each circle once, at the atom that closes it. */
export const circularAtoms = defineRule({
  id: 'circular-atom',
  check(spec, report) {
    const states = new Map<Atom['tag'], 'open' | 'done'>();
    // A stack of its own, since a chain of atoms may be longer than the call stack is deep.
    const stack = spec.items(atom).toReversed();
    for (let top; (top = stack.at(-1));) {
      if (states.has(top.tag)) {
        states.set(top.tag, 'done');
        stack.pop();
        continue;
      }
      states.set(top.tag, 'open');
      const grounds = groundsOf(top, spec);
      stack.push(...grounds.filter(({ tag }) => !states.has(tag)));
      if (!grounds.some(({ tag }) => states.get(tag) === 'open')) continue;
      report(top.document, {
        at: positionOf(top.tag, 'based-on'),
        message: `Following based-on from "${top.tag.id}" leads back to it.`,
        hint: 'Remove the link that points from a ground to what follows from it.',
      });
    }
  },
});
