import { z } from 'zod';
import { childTags, getChildrenExcept } from '../../../core/ast-walker.js';
import { defineTag } from '../../../core/tag-processor.js';
import { getAttributePosition } from '../../../core/tag.js';
import { block, line, paragraph, strong } from '../../../render/elements.js';
import { toBlockContent } from '../../../render/markdown/children.js';

const DEFAULT_INTERVAL = 5000;
/** A shorter interval would make the slides flash. */
const MIN_INTERVAL = 500;

export const slide = defineTag({
  name: 'slide',
  description: 'One view of a carousel: prose, an image or an asset.',
  diff: { asProse: true },
  parents: ['carousel'],
  attributes: z.object({ label: z.string().optional().describe('Its title') }),
  prose: ({ attributes: { label }, children }, bundle) =>
    toBlockContent(label && paragraph(strong(label)), bundle.prose(children)),
  render: (tag, page) =>
    toBlockContent(
      tag.attributes.label && line('div', 'ss-slide-label', tag.attributes.label),
      page.body(tag),
    ),
  context: { when: [], search: false },
});

export const carousel = defineTag({
  name: 'carousel',
  description: 'Slides that the reader steps through, one at a time.',
  diff: { asProse: true },
  attributes: z.object({
    label: z.string().optional().describe('What a screen reader calls it'),
    autoplay: z
      .boolean()
      .default(false)
      .describe('Whether it moves on by itself. It never does under reduced motion'),
    interval: z.number().default(DEFAULT_INTERVAL).describe('Milliseconds on each slide'),
    loop: z.boolean().default(true).describe('Whether the first slide follows the last'),
  }),
  parse(tag, { report }): number {
    const { interval } = tag.attributes;
    if (interval >= MIN_INTERVAL) return Number(interval);
    // Attribute validation has already reported a value that is not a number.
    if (typeof interval !== 'number') return DEFAULT_INTERVAL;
    report({
      code: 'invalid-value',
      severity: 'warning',
      at: getAttributePosition(tag, 'interval'),
      message: `An interval of ${interval} ms is too short to read a slide.`,
      hint: `Give it in milliseconds, ${MIN_INTERVAL} or more. Until then it is ${DEFAULT_INTERVAL}.`,
    });
    return DEFAULT_INTERVAL;
  },
  render(tag, page) {
    const { label = 'Slides', autoplay, loop } = tag.attributes;
    const slides = childTags(tag, slide).map((each, index, all) => {
      const name = [`${index + 1} of ${all.length}`, each.attributes.label].filter(Boolean);
      const roles = { role: 'group', 'aria-roledescription': 'slide' };
      const attributes = { class: 'ss-slide', ...roles, 'aria-label': name.join(': ') };
      return block('div', attributes, page.render([each]));
    });
    const attributes = {
      role: 'group',
      'aria-roledescription': 'carousel',
      'aria-label': label,
      'data-autoplay': String(autoplay === true),
      'data-interval': tag.parsed,
      'data-loop': String(loop !== false),
    };
    const track = block('div', { class: 'ss-slides', tabindex: 0 }, slides);
    return toBlockContent(
      page.render(getChildrenExcept(tag, 'slide')),
      slides.length > 0 && block('ss-carousel', attributes, track),
    );
  },
  context: { when: [], search: false },
});
