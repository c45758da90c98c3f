import { z } from 'zod';
import { humanise } from '../../../../core/words.js';
import { buildPugExample, common, defineComponent, pug, variants } from '../base/component.js';
import { glyph } from '../base/icons.js';
import { box, boxIfAny, text } from '../base/primitives.js';

export const divider = defineComponent({
  name: 'divider',
  description: 'A line between things, with its caption in the middle.',
  attributes: common.extend({ variant: variants(['solid', 'dashed', 'vertical']) }),
  examples: {
    Variants: pug(
      'divider',
      'divider or',
      'divider(variant="dashed")',
      'row',
      '  text Left',
      '  divider(variant="vertical")',
      '  text Right',
    ),
  },
  draw: ({ root, caption, pen, element }) => root(text('wf-hint', caption), pen.body(element)),
});

const KINDS = ['box', 'image', 'video', 'chart', 'map', 'text'] as const;
const ICONS: Partial<Record<(typeof KINDS)[number], string>> = {
  image: 'image',
  video: 'circle-play',
  chart: 'chart-column',
  map: 'map-pin',
};

export const placeholder = defineComponent({
  name: 'placeholder',
  description: 'Stands for something that is not drawn.',
  attributes: common.extend({
    variant: variants(KINDS),
    lines: z
      .number()
      .int()
      .min(1)
      .max(40)
      .default(3)
      .describe('How many lines, up to 40, the `text` variant has'),
  }),
  examples: {
    Variants: buildPugExample(
      'grid(columns=3)',
      KINDS,
      (name) => `placeholder(variant="${name}") ${humanise(name)}`,
    ),
  },
  draw: ({ root, caption, values, pen, element }) =>
    root(
      boxIfAny('wf-placeholder__label', glyph(ICONS[values.variant]), text('', caption)),
      values.variant === 'text' && Array.from({ length: values.lines }, () => box('wf-skeleton')),
      pen.body(element),
    ),
});
