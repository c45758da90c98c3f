import { z } from 'zod';
import { childrenExcept, childTags } from '../../core/ast-walker.js';
import { itemRef, pointer, ref, slug } from '../../core/attributes.js';
import type { ContentBuilder } from '../../core/content-builder.js';
import type { Item } from '../../core/edge.js';
import { block, bullets, code, inline, line, nodesOf, type Child } from '../../core/elements.js';
import { textOfScalar } from '../../core/json.js';
import { defineTag } from '../../core/tag-processor.js';
import type { Content } from '../../core/tag.js';
import { humanise } from '../../core/words.js';
import { elementsById, nameOfElement } from '../../wireframe/element.js';
import { glyph } from '../../wireframe/icons.js';
import { stage, tool, toolbar, viewerName } from '../../wireframe/viewer.js';
import { rootId } from '../roots.js';
import { surfaceAt } from './clicks.js';
import { splitElement } from './resolve-element.js';
import { deviceOf, titleOf, wireframeOf, type Surface } from './surface.js';

interface Light {
  on: Surface | undefined;
  element: string;
  caption: Child;
}

function lightsOf(at: Item, own: Surface | undefined, page: ContentBuilder): Light[] {
  return childTags(at.tag, 'spotlight').map((tag) => {
    const written = String(tag.attributes.target);
    const [named, element] = splitElement(written);
    const on = named === undefined ? own : surfaceAt(page.item(tag), 'target', page.spec);
    const found = on && elementsById(wireframeOf(on)).get(element);
    const body = page.body(tag);
    const name = found ? nameOfElement(found) : code(written);
    return { on, element, caption: body.length > 0 ? body : name };
  });
}

function stageOf(item: Surface, lights: readonly Light[]): Content {
  const spotlights = new Map<string, string>();
  for (const [index, { on, element }] of lights.entries()) {
    if (on !== item || !elementsById(wireframeOf(item)).has(element)) continue;
    spotlights.set(element, [spotlights.get(element), index + 1].filter(Boolean).join(', '));
  }
  return stage(wireframeOf(item), deviceOf(item), { spotlights });
}

function stopOf(at: Item, place: string, id: string, page: ContentBuilder): Content {
  const own = surfaceAt(at, 'surface', page.spec);
  const lights = lightsOf(at, own, page);
  // A spotlight may be on another surface than the stop's, which is then shown as well.
  const shown = [...new Set([own, ...lights.map(({ on }) => on)])].filter((each) => !!each);
  const title =
    textOfScalar(at.tag.attributes.title) ?? (own ? titleOf(own) : humanise(at.tag.id ?? ''));
  const captions = lights.map(({ caption }) => caption);
  return block(
    'div',
    { class: 'wf-player__screen wf-stop', id, 'data-name': at.tag.id ?? own?.tag.id },
    block(
      'div',
      'wf-stop__narration',
      line('div', 'wf-stop__place', place),
      line('div', 'wf-player__title', title),
      page.render(childrenExcept(at.tag, 'spotlight')),
      captions.length > 0 && block('div', 'wf-stop__captions', bullets(captions, true)),
      own && line('div', 'wf-stop__origin', 'Surface: ', page.linkTo(own, titleOf(own))),
    ),
    shown.map((each) => stageOf(each, lights)),
  );
}

function player(stops: readonly Item[], page: ContentBuilder): Content {
  const name = viewerName(page.document.id, page);
  return block(
    'ss-tour',
    { class: 'wf-viewer wf-player', 'data-name': name },
    toolbar(
      name,
      inline('span', 'wf-player__dots'),
      tool(name, 'previous', 'Previous stop (←)', glyph('arrow-left'), 'Previous'),
      tool(name, 'next', 'Next stop (→)', 'Next', glyph('arrow-right')),
    ),
    stops.map((at, index) => {
      const id = page.anchorOf(at.tag) ?? `wf-${name}--${index + 1}`;
      return stopOf(at, `Stop ${index + 1} of ${stops.length}`, id, page);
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
  parents: ['tour'],
  attributes: z.object({
    id: slug.optional().describe('Names the stop, so that a link can open the tour at it'),
    title: z.string().optional().describe("Its heading. By default, the surface's title"),
    surface: itemRef('surface').describe('The surface that it shows'),
  }),
  bundlePath: 'stops',
  row(tag, row, { spec, document }) {
    const n = spec.items('stop', document).findIndex((item) => item.tag === tag) + 1;
    return { n, ...row };
  },
  // One player holds every stop, and stands where the first one does.
  render(tag, page) {
    const stops = page.spec.items('stop', page.document);
    return nodesOf(stops[0] === page.item(tag) && player(stops, page));
  },
});

export const spotlight = defineTag({
  name: 'spotlight',
  description: 'Lights one element while the rest of the screen dims. The body is its caption.',
  parents: ['stop'],
  attributes: z.object({
    target: pointer({ form: 'element' }).describe(
      "The id of an element of the stop's surface, or `surface.element`",
    ),
  }),
  bundlePath: 'spotlights',
  row(tag, { parent, ...row }, { spec, document }) {
    // A stop need not have an id, so its number names it.
    const stops = spec.items('stop', document);
    const index = stops.findIndex((at) => at.tag.children.some((child) => child === tag));
    return { stop: index + 1 || parent, ...row };
  },
});
