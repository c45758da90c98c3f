import { z } from 'zod';
import { getChildrenExcept } from '../../core/ast-walker.js';
import { createRefSchema, itemRef, slug } from '../../core/attributes.js';
import { defineTag } from '../../core/tag-processor.js';
import { humanise } from '../../core/words.js';
import type { ContentBuilder } from '../../render/content-builder.js';
import { block, bullets, code, inline, line, strong } from '../../render/elements.js';
import { toNodes, toPhrasingContent, type Child } from '../../render/markdown/children.js';
import { buildPrototype, type Click } from './clicks.js';
import { getSurfaceDevice, getSurfaceTitle, getWireframe, type Surface } from './surface.js';
import { getWireElementName, indexElementsById } from './wireframe/base/element.js';
import { glyph } from './wireframe/base/icons.js';
import { renderDeviceStage, reserveViewerName, toolbar, toolButton } from './wireframe/viewer.js';

/** Maps each surface in a player to the HTML id of its screen. */
type ScreenIds = ReadonlyMap<Surface | undefined, string>;

function renderExit(click: Click, screens: ScreenIds, page: ContentBuilder): Child {
  const { item, from, to, transition } = click;
  const element = from && indexElementsById(getWireframe(from)).get(click.element);
  const name = element
    ? strong(getWireElementName(element))
    : code(String(item.tag.attributes.from));
  const id = screens.get(to);
  const attributes = { href: `#${id}`, 'data-wf-target': id, 'data-wf-transition': transition };
  const target = to ? inline('a', attributes, getSurfaceTitle(to)) : page.links(item.tag, 'target');
  const note = toPhrasingContent(page.body(item.tag));
  return [name, ' leads to ', target, note.length > 0 && ['. ', note]];
}

function renderScreen(
  item: Surface,
  exits: Click[],
  screens: ScreenIds,
  page: ContentBuilder,
): Child {
  // The list is reversed so that the first of two clicks on one element wins. The duplicate is
  // reported elsewhere.
  const hotspots = exits.toReversed().map(({ element, to, transition }) => {
    const attributes = { 'data-wf-target': screens.get(to), 'data-wf-transition': transition };
    return [element, to ? attributes : {}] as const;
  });
  return block(
    'div',
    { class: 'wf-player__screen', id: screens.get(item), 'data-name': item.tag.id },
    line('div', 'wf-player__title', page.linkTo(item, getSurfaceTitle(item))),
    renderDeviceStage(getWireframe(item), getSurfaceDevice(item), {
      attributes: new Map(hotspots),
    }),
    exits.length > 0 &&
      block(
        'div',
        'wf-player__exits',
        bullets(exits.map((exit) => renderExit(exit, screens, page))),
      ),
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
  context: { group: 'visuals', when: [] },
  heading: 'Prototype',
  render(tag, page) {
    const { id, title = humanise(id) } = tag.attributes;
    const { clicks, reachable } = buildPrototype(page.item(tag), page.spec);
    const name = reserveViewerName(id, page);
    const ends = clicks.flatMap(({ from, to }) => [from, to]).filter((end) => end !== undefined);
    const shown = [...new Set([...reachable, ...ends])];
    const screens: ScreenIds = new Map(
      shown.map((each, index) => [each, `wf-${name}--${index + 1}`]),
    );
    const getExits = (screen?: Surface): Click[] => clicks.filter(({ from }) => from === screen);
    const unresolvedExits = getExits(undefined).map((click) => renderExit(click, screens, page));
    const notes = toNodes([
      page.render(getChildrenExcept(tag, 'clickable')),
      unresolvedExits.length > 0 && bullets(unresolvedExits),
    ]);
    return block(
      'ss-prototype',
      { id: page.anchorOf(tag), class: 'wf-viewer wf-player', 'data-name': name },
      toolbar(
        name,
        title,
        toolButton(name, 'back', 'Go to the screen before', glyph('arrow-left'), 'Back'),
        toolButton(name, 'restart', 'Go to the first screen', glyph('rotate-ccw'), 'Restart'),
      ),
      notes.length > 0 && block('div', 'wf-viewer__notes', notes),
      shown.map((screen) => renderScreen(screen, getExits(screen), screens, page)),
    );
  },
});

export const clickable = defineTag({
  name: 'clickable',
  description: 'An element that leads to another surface. The body says more about the click.',
  diff: { asProse: true },
  parents: ['interactions'],
  attributes: z.object({
    from: createRefSchema({ form: 'element' }).describe('The element, as `surface.element`'),
    target: itemRef('surface').describe('The surface that it leads to'),
    transition: z
      .enum(['none', 'fade', 'slide', 'slide-back'])
      .default('none')
      .describe('How the next surface comes in'),
  }),
  bundlePath: 'clickables',
  context: { group: 'visuals', when: [] },
});
