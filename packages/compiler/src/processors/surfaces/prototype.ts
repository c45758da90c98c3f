import { z } from 'zod';
import { childrenExcept } from '../../core/ast-walker.js';
import { itemRef, pointer, slug } from '../../core/attributes.js';
import type { ContentBuilder } from '../../core/content-builder.js';
import {
  block,
  bullets,
  code,
  inline,
  line,
  nodesOf,
  phrasing,
  strong,
  type Child,
} from '../../core/elements.js';
import { defineTag } from '../../core/tag-processor.js';
import { humanise } from '../../core/words.js';
import { elementsById, nameOfElement } from '../../wireframe/element.js';
import { glyph } from '../../wireframe/icons.js';
import { stage, tool, toolbar, viewerName } from '../../wireframe/viewer.js';
import { prototypeOf, type Click } from './clicks.js';
import { deviceOf, titleOf, wireframeOf, type Surface } from './surface.js';

/** The id of each screen of one player. */
type Screens = ReadonlyMap<Surface | undefined, string>;

function exitOf(click: Click, screens: Screens, page: ContentBuilder): Child {
  const { item, from, to, transition } = click;
  const element = from && elementsById(wireframeOf(from)).get(click.element);
  const name = element ? strong(nameOfElement(element)) : code(String(item.tag.attributes.from));
  const id = screens.get(to);
  const attributes = { href: `#${id}`, 'data-wf-target': id, 'data-wf-transition': transition };
  const target = to ? inline('a', attributes, titleOf(to)) : page.links(item.tag, 'target');
  const note = phrasing(page.body(item.tag));
  return [name, ' leads to ', target, note.length > 0 && ['. ', note]];
}

function screenOf(item: Surface, exits: Click[], screens: Screens, page: ContentBuilder): Child {
  // Of two for one element, which is reported, the first holds.
  const hotspots = exits.toReversed().map(({ element, to, transition }) => {
    const attributes = { 'data-wf-target': screens.get(to), 'data-wf-transition': transition };
    return [element, to ? attributes : {}] as const;
  });
  return block(
    'div',
    { class: 'wf-player__screen', id: screens.get(item), 'data-name': item.tag.id },
    line('div', 'wf-player__title', page.linkTo(item, titleOf(item))),
    stage(wireframeOf(item), deviceOf(item), { attributes: new Map(hotspots) }),
    exits.length > 0 &&
      block('div', 'wf-player__exits', bullets(exits.map((exit) => exitOf(exit, screens, page)))),
  );
}

export const interactions = defineTag({
  name: 'interactions',
  description: 'A clickable prototype: surfaces, joined by the clicks that lead between them.',
  parents: ['document', 'feature', 'story'],
  attributes: z.object({
    id: slug.describe('Names the prototype'),
    start: itemRef('surface').describe('The surface that shows first'),
    title: z.string().optional().describe('What readers see above it'),
  }),
  bundlePath: 'interactions',
  heading: 'Prototype',
  render(tag, page) {
    const { id, title = humanise(id) } = tag.attributes;
    const { clicks, reachable } = prototypeOf(page.item(tag), page.spec);
    const name = viewerName(id, page);
    const ends = clicks.flatMap(({ from, to }) => [from, to]).filter((end) => end !== undefined);
    const shown = [...new Set([...reachable, ...ends])];
    const screens: Screens = new Map(
      shown.map((each, index) => [each, `wf-${name}--${index + 1}`]),
    );
    const exitsOf = (screen?: Surface): Click[] => clicks.filter(({ from }) => from === screen);
    const loose = exitsOf(undefined).map((click) => exitOf(click, screens, page));
    const notes = nodesOf([
      page.render(childrenExcept(tag, 'clickable')),
      loose.length > 0 && bullets(loose),
    ]);
    return block(
      'ss-prototype',
      { id: page.anchorOf(tag), class: 'wf-viewer wf-player', 'data-name': name },
      toolbar(
        name,
        title,
        tool(name, 'back', 'Go to the screen before', glyph('arrow-left'), 'Back'),
        tool(name, 'restart', 'Go to the first screen', glyph('rotate-ccw'), 'Restart'),
      ),
      notes.length > 0 && block('div', 'wf-viewer__notes', notes),
      shown.map((screen) => screenOf(screen, exitsOf(screen), screens, page)),
    );
  },
});

export const clickable = defineTag({
  name: 'clickable',
  description: 'An element that leads to another surface. The body says more about the click.',
  parents: ['interactions'],
  attributes: z.object({
    from: pointer({ form: 'element' }).describe('The element, as `surface.element`'),
    target: itemRef('surface').describe('The surface that it leads to'),
    transition: z
      .enum(['none', 'fade', 'slide', 'slide-back'])
      .default('none')
      .describe('How the next surface comes in'),
  }),
  bundlePath: 'clickables',
});
