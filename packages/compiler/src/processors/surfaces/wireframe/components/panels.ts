import { z } from 'zod';
import { block } from '../../../../render/elements.js';
import { toNodes } from '../../../../render/markdown/children.js';
import {
  common,
  defineComponent,
  flag,
  iconName,
  optionalText,
  pug,
  variants,
  type DrawContext,
} from '../base/component.js';
import { getWireElementName, type WireElement } from '../base/element.js';
import { glyph } from '../base/icons.js';
import { box, disclosure, text } from '../base/primitives.js';

const active = optionalText('The current one, by its number from 1, its id or its caption');

interface PanelGroup {
  parts: WireElement[];
  current: number;
  /** The parent element with only the children that are not tabs or steps. */
  rest: WireElement;
}

function getPanelGroup(
  { element, values, pen }: DrawContext<{ active?: string }>,
  name: string,
): PanelGroup {
  const parts = element.children.filter(({ component }) => component === name);
  const others = element.children.filter(({ component }) => component !== name);
  const found = [
    parts.findIndex((part) => pen.reveals(part)),
    parts.findIndex((part) => part.values.active),
    parts.findIndex((part, index) =>
      [String(index + 1), part.id, getWireElementName(part)].includes(values.active ?? ''),
    ),
  ].find((index) => index !== -1);
  return { parts, current: found ?? 0, rest: { ...element, children: others } };
}

/** Copies a tab or step without its content, which is drawn separately below all the headers. */
function toHeader(part: WireElement, values: WireElement['values']): WireElement {
  const text = 'label' in part.values ? '' : part.text;
  return { ...part, text, children: [], values: { ...part.values, ...values } };
}

export const tabs = defineComponent({
  name: 'tabs',
  description: 'Several views, one of them showing.',
  attributes: common.extend({ variant: variants(['default', 'pills']), active }),
  examples: {
    Default: pug(
      'tabs',
      '  tab Overview',
      '    text What matters most, first.',
      '  tab Activity',
      '    placeholder(variant="chart")',
      '  tab Settings',
      '    switch(checked) Public profile',
    ),
    Pills: pug('tabs(variant="pills" active=2)', '  tab Day', '  tab Week', '  tab Month'),
  },
  draw(part) {
    const { root, caption, pen } = part;
    const { parts, current, rest } = getPanelGroup(part, 'tab');
    return root(
      text('wf-caption', caption),
      box(
        'wf-tabs__list',
        parts.map((each, index) => pen.draw(toHeader(each, { active: index === current }))),
      ),
      parts.map((each, index) =>
        box({ class: 'wf-tabs__panel', hidden: index !== current }, pen.body(each)),
      ),
      pen.body(rest),
    );
  },
});

export const tab = defineComponent({
  name: 'tab',
  description: 'One view, with what it shows as its children.',
  parents: ['tabs'],
  attributes: common.extend({
    icon: iconName('An icon before the caption'),
    active: flag('Makes it the one showing'),
  }),
  draw: ({ root, caption, values, pen, element }) =>
    root(glyph(values.icon), text('', caption), pen.body(element)),
});

export const accordion = defineComponent({
  name: 'accordion',
  description: 'Panels that open and close.',
  attributes: common,
  examples: {
    Default: pug(
      'accordion',
      '  panel(open) Can I cancel?',
      '    text Yes, until the day before.',
      '  panel How do I pay?',
      '    text By card, once a month.',
    ),
  },
  draw: ({ root, caption, pen, element }) =>
    root(text('wf-caption', caption), block('div', 'wf-accordion__panels', pen.body(element))),
});

export const panel = defineComponent({
  name: 'panel',
  description: 'One fold, with what it hides as its children.',
  parents: ['accordion'],
  attributes: common.extend({ open: flag('Shows what it holds') }),
  draw({ root, caption, values, pen, element }) {
    const head = [text('', caption || 'Panel'), glyph('chevron-down')];
    return root(
      disclosure('wf-panel', values.open === true || pen.reveals(element), head, pen.body(element)),
    );
  },
});

export const stepper = defineComponent({
  name: 'stepper',
  description: 'How far a task has come. The steps before the current one are done.',
  attributes: common.extend({ variant: variants(['horizontal', 'vertical']), active }),
  examples: {
    Horizontal: pug('stepper(active=2)', '  step Basket', '  step Address', '  step Payment'),
    Vertical: pug(
      'stepper(variant="vertical")',
      '  step Ordered',
      '  step(active) On its way',
      '  step Delivered',
    ),
  },
  draw(part) {
    const { root, caption, pen } = part;
    const { parts, current, rest } = getPanelGroup(part, 'step');
    const heads = parts.map((each, index) =>
      toHeader(each, {
        number: index + 1,
        active: index === current,
        done: each.values.done ?? index < current,
      }),
    );
    const bodies = parts.map((each, index) => ({ index, body: toNodes(pen.body(each)) }));
    return root(
      text('wf-caption', caption),
      box(
        'wf-stepper__list',
        heads.map((head) => pen.draw(head)),
      ),
      bodies.map(
        ({ index, body }) =>
          body.length > 0 && box({ class: 'wf-stack', hidden: index !== current }, body),
      ),
      pen.body(rest),
    );
  },
});

export const step = defineComponent({
  name: 'step',
  description: 'One stage. Its children show while it is the current one.',
  parents: ['stepper'],
  attributes: common.extend({
    active: flag('Makes it the current one'),
    done: flag('Ticks it'),
    number: z.number().default(1).describe('Its stepper counts this'),
  }),
  draw: ({ root, caption, values, pen, element }) =>
    root(
      box('wf-step__mark', values.done ? glyph('check') : text('', String(values.number))),
      text('wf-step__label', caption),
      pen.body(element),
    ),
});
