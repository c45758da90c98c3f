import { z } from 'zod';
import { humanise } from '../../../../core/words.js';
import type { Child } from '../../../../render/markdown/children.js';
import {
  buildPugExample,
  common,
  defineComponent,
  flag,
  optionalText,
  pug,
  variants,
  type DrawContext,
} from '../base/component.js';
import { boxIfAny, text } from '../base/primitives.js';

function drawGroup({ root, caption, pen, element }: DrawContext<unknown>): Child {
  return root(text('wf-caption', caption), pen.body(element));
}

function drawTitled({
  root,
  caption,
  values,
  pen,
  element,
}: DrawContext<{ subtitle?: string }>): Child {
  const name = `wf-${element.component}`;
  const head = [text(`${name}__title`, caption), text('wf-hint', values.subtitle)];
  return root(boxIfAny(`${name}__head`, head), pen.body(element));
}

const justify = z.enum(['start', 'center', 'end', 'between', 'around']).optional();
const subtitle = optionalText('A line under the title');

export const stack = defineComponent({
  name: 'stack',
  description: 'Puts its children under one another.',
  attributes: common.extend({
    direction: z
      .enum(['vertical', 'horizontal'])
      .optional()
      .describe('`horizontal` makes it a row'),
    justify: justify.describe('Where its children sit along its direction'),
  }),
  examples: {
    Default: buildPugExample(
      'stack',
      ['First', 'Second', 'Third'],
      (name) => `placeholder(height=44) ${name}`,
    ),
    Centred: pug(
      'stack(align="center" gap="sm" padding="lg")',
      '  icon(name="inbox" size="xl")',
      '  heading(level=3) Nothing here yet',
      '  button(variant="primary") Add the first one',
    ),
  },
  draw: drawGroup,
});

export const row = defineComponent({
  name: 'row',
  description: 'Puts its children side by side, and wraps them. In a `table` it is one row.',
  attributes: common.extend({
    justify: justify.describe('The same as `align`, and stronger'),
    wrap: z.boolean().default(true).describe('Whether children that do not fit go to a new line'),
  }),
  examples: {
    Default: buildPugExample(
      'row',
      ['Left', 'Middle', 'Right'],
      (name) => `placeholder(height=64) ${name}`,
    ),
    Spread: pug('row(align="between")', '  heading Projects', '  button(icon="plus") New project'),
  },
  draw: drawGroup,
});

export const grid = defineComponent({
  name: 'grid',
  description: 'Puts its children in equal columns, and uses fewer on a narrow screen.',
  attributes: common.extend({
    columns: z.number().int().min(1).max(12).default(2).describe('How many, from 1 to 12'),
  }),
  examples: {
    Default: buildPugExample(
      'grid(columns=3)',
      [...'ABCDEF'],
      (name) => `placeholder(height=64) ${name}`,
    ),
  },
  draw: drawGroup,
});

const CARD_VARIANTS = ['default', 'outline', 'elevated', 'filled'] as const;

export const card = defineComponent({
  name: 'card',
  description: 'A box around things that belong together. Its caption is its title.',
  attributes: common.extend({
    variant: variants(CARD_VARIANTS),
    subtitle,
    selected: flag('Marks it as the chosen one'),
  }),
  examples: {
    Variants: buildPugExample(
      'grid',
      CARD_VARIANTS,
      (name) => `card(variant="${name}") ${humanise(name)}\n  text Three seats left`,
    ),
    Composed: pug(
      'card(label="Team plan" subtitle="Billed monthly" width=320 selected)',
      '  placeholder(variant="image" height=96)',
      '  row(align="end")',
      '    button(variant="ghost") Compare',
      '    button(variant="primary") Choose',
    ),
  },
  draw: drawTitled,
});

export const section = defineComponent({
  name: 'section',
  description: 'A titled part of a screen, without a box.',
  attributes: common.extend({ subtitle }),
  examples: {
    Default: pug(
      'section(label="Notifications" subtitle="Choose what reaches you")',
      '  switch(checked) Mentions',
      '  switch Weekly digest',
    ),
  },
  draw: drawTitled,
});

export const sidebar = defineComponent({
  name: 'sidebar',
  description: 'A narrow column beside what follows it, or above that on a narrow screen.',
  attributes: common.extend({ subtitle }),
  examples: {
    Default: pug(
      'sidebar Mail',
      '  item(icon="inbox" value="12" active) Inbox',
      '  item(icon="send") Sent',
      '  item(icon="archive") Archive',
      'heading Inbox',
      'placeholder(variant="text")',
    ),
  },
  draw: drawTitled,
});
