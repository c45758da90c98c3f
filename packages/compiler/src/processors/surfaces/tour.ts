import { z } from 'zod';
import { childTags, getChildrenExcept } from '../../core/ast-walker.js';
import { createRefSchema, itemRef, ref, rootId, slug } from '../../core/attributes.js';
import type { Item } from '../../core/edge.js';
import { scalarToText } from '../../core/json.js';
import { defineTag } from '../../core/tag-processor.js';
import type { Content } from '../../core/tag.js';
import { humanise } from '../../core/words.js';
import type { ContentBuilder } from '../../render/content-builder.js';
import { block, bullets, code, inline, line } from '../../render/elements.js';
import { toNodes, type Child } from '../../render/markdown/children.js';
import { getReferencedSurface } from './clicks.js';
import { splitElement } from './resolve-element.js';
import { getSurfaceDevice, getSurfaceTitle, getWireframe, type Surface } from './surface.js';
import { getWireElementName, indexElementsById } from './wireframe/base/element.js';
import { glyph } from './wireframe/base/icons.js';
import { renderDeviceStage, reserveViewerName, toolbar, toolButton } from './wireframe/viewer.js';

interface ResolvedSpotlight {
  on: Surface | undefined;
  element: string;
  caption: Child;
}

function resolveSpotlights(
  stopItem: Item,
  stopSurface: Surface | undefined,
  page: ContentBuilder,
): ResolvedSpotlight[] {
  return childTags(stopItem.tag, 'spotlight').map((tag) => {
    const written = String(tag.attributes.target);
    const [named, element] = splitElement(written);
    const on =
      named === undefined ? stopSurface : getReferencedSurface(page.item(tag), 'target', page.spec);
    const found = on && indexElementsById(getWireframe(on)).get(element);
    const body = page.body(tag);
    const name = found ? getWireElementName(found) : code(written);
    return { on, element, caption: body.length > 0 ? body : name };
  });
}

function renderSpotlitStage(item: Surface, lights: readonly ResolvedSpotlight[]): Content {
  const spotlights = new Map<string, string>();
  for (const [index, { on, element }] of lights.entries()) {
    if (on !== item || !indexElementsById(getWireframe(item)).has(element)) continue;
    spotlights.set(element, [spotlights.get(element), index + 1].filter(Boolean).join(', '));
  }
  return renderDeviceStage(getWireframe(item), getSurfaceDevice(item), { spotlights });
}

function renderStop(
  stopItem: Item,
  progressLabel: string,
  id: string,
  page: ContentBuilder,
): Content {
  const stopSurface = getReferencedSurface(stopItem, 'surface', page.spec);
  const lights = resolveSpotlights(stopItem, stopSurface, page);
  // A spotlight may target a surface other than the stop's, and then that surface is shown too.
  const shown = [...new Set([stopSurface, ...lights.map(({ on }) => on)])].filter((each) => !!each);
  const title =
    scalarToText(stopItem.tag.attributes.title) ??
    (stopSurface ? getSurfaceTitle(stopSurface) : humanise(stopItem.tag.id ?? ''));
  const captions = lights.map(({ caption }) => caption);
  return block(
    'div',
    { class: 'wf-player__screen wf-stop', id, 'data-name': stopItem.tag.id ?? stopSurface?.tag.id },
    block(
      'div',
      'wf-stop__narration',
      line('div', 'wf-stop__place', progressLabel),
      line('div', 'wf-player__title', title),
      page.render(getChildrenExcept(stopItem.tag, 'spotlight')),
      captions.length > 0 && block('div', 'wf-stop__captions', bullets(captions, true)),
      stopSurface &&
        line(
          'div',
          'wf-stop__origin',
          'Surface: ',
          page.linkTo(stopSurface, getSurfaceTitle(stopSurface)),
        ),
    ),
    shown.map((each) => renderSpotlitStage(each, lights)),
  );
}

function renderPlayer(stops: readonly Item[], page: ContentBuilder): Content {
  const name = reserveViewerName(page.document.id, page);
  return block(
    'ss-tour',
    { class: 'wf-viewer wf-player', 'data-name': name },
    toolbar(
      name,
      inline('span', 'wf-player__dots'),
      toolButton(name, 'previous', 'Previous stop (←)', glyph('arrow-left'), 'Previous'),
      toolButton(name, 'next', 'Next stop (→)', 'Next', glyph('arrow-right')),
    ),
    stops.map((stopItem, index) => {
      const id = page.anchorOf(stopItem.tag) ?? `wf-${name}--${index + 1}`;
      return renderStop(stopItem, `Stop ${index + 1} of ${stops.length}`, id, page);
    }),
  );
}

export const tour = defineTag({
  name: 'tour',
  description: 'A guided walk through the product: surfaces in order, each with its narration.',
  parents: ['document'],
  attributes: z.object({
    id: rootId,
    role: ref('role', 'persona').optional().describe('Whom it is for'),
  }),
});

export const stop = defineTag({
  name: 'stop',
  description: 'One screen of a tour. The body is its narration.',
  diff: { asProse: true, ordered: true },
  parents: ['tour'],
  attributes: z.object({
    id: slug.optional().describe('Names the stop, so that a link can open the tour at it'),
    title: z.string().optional().describe("Its heading. By default, the surface's title"),
    surface: itemRef('surface').describe('The surface that it shows'),
  }),
  bundlePath: 'stops',
  context: { when: [] },
  row(tag, row, { spec, document }) {
    const n = spec.items('stop', document).findIndex((item) => item.tag === tag) + 1;
    return { n, ...row };
  },
  // One player contains every stop, and is rendered in place of the first.
  render(tag, page) {
    const stops = page.spec.items('stop', page.document);
    return toNodes(stops[0] === page.item(tag) && renderPlayer(stops, page));
  },
});

export const spotlight = defineTag({
  name: 'spotlight',
  description: 'Lights one element while the rest of the screen dims. The body is its caption.',
  diff: { asProse: true },
  parents: ['stop'],
  attributes: z.object({
    target: createRefSchema({ form: 'element' }).describe(
      "The id of an element of the stop's surface, or `surface.element`",
    ),
  }),
  bundlePath: 'spotlights',
  context: { when: [] },
  row(tag, { parent, ...row }, { spec, document }) {
    // A stop need not have an id, so it is identified by its number.
    const stops = spec.items('stop', document);
    const index = stops.findIndex((stopItem) =>
      stopItem.tag.children.some((child) => child === tag),
    );
    return { stop: index + 1 || parent, ...row };
  },
});
