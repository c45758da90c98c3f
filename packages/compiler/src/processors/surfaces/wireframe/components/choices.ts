import { z } from 'zod';
import type { Child } from '../../../../render/markdown/children.js';
import {
  common,
  defineComponent,
  flag,
  optionalText,
  pug,
  type DrawContext,
} from '../base/component.js';
import { createElement, type WireElement } from '../base/element.js';
import { glyph } from '../base/icons.js';
import { box, boxIfAny, disclosure, shape, text } from '../base/primitives.js';
import { control, drawField, drawFieldValue, drawHintOrError, field } from './fields.js';

const options = z
  .array(z.string())
  .optional()
  .describe('Its options with commas between them, in place of children');
const checkable = control.extend({
  checked: flag('Turns it on'),
  value: optionalText('What it stands for'),
});

function getCaption({ values, text: words }: WireElement): string {
  return String(values.label ?? (words || values.value) ?? '');
}

/**
 * Returns the choices listed in `options`, followed by the children. The one that `value` names is
 * marked as selected.
 */
function getChoices({
  element,
  values,
}: DrawContext<{ options?: string[]; value?: string }>): WireElement[] {
  const listed = (values.options ?? []).map((label) =>
    createElement('option', element.at, { text: label }),
  );
  return [...listed, ...element.children].map((child) => {
    const isSelected =
      child.component === 'option' &&
      values.value !== undefined &&
      [child.values.value, getCaption(child)].includes(values.value);
    return isSelected ? { ...child, values: { ...child.values, selected: true } } : child;
  });
}

export const select = defineComponent({
  name: 'select',
  description: 'A field that opens a list of options.',
  attributes: field.extend({
    options,
    open: flag('Shows the list'),
    multiple: flag('Allows several options at once'),
  }),
  examples: {
    Closed: 'select(label="Country" options="Denmark, Japan, Peru" value="Japan")',
    Open: pug(
      'select(label="Sort by" open)',
      '  option(selected) Newest',
      '  option Oldest',
      '  option(disabled) Nearest',
    ),
  },
  draw(context) {
    const { values, pen, element } = context;
    const choices = getChoices(context);
    const chosen = choices
      .filter((choice) => choice.values.selected)
      .map(getCaption)
      .join(', ');
    const first = choices[0] && !values.placeholder ? getCaption(choices[0]) : undefined;
    const entry = drawFieldValue(chosen || (values.value ?? first), values.placeholder ?? 'Select');
    const head = box('wf-control', entry, glyph('chevron-down'));
    const body = pen.body({ ...element, children: choices });
    const open = values.open === true || pen.reveals(element);
    return drawField(context, disclosure('wf-select', open, head, body), []);
  },
});

export const option = defineComponent({
  name: 'option',
  description: 'One thing to choose.',
  parents: ['select', 'radio'],
  attributes: common.extend({
    value: optionalText('What it stands for'),
    selected: flag('Marks it as chosen'),
    disabled: flag('Greys it out'),
  }),
  draw: ({ root, values, pen, element }) =>
    root(text('', getCaption(element)), pen.body(element), values.selected && glyph('check')),
});

function drawCheckable(context: DrawContext<z.infer<typeof checkable>>, mark?: Child): Child {
  const { root, caption, values, pen, element } = context;
  const name = element.component;
  return root(
    shape(`wf-${name}__mark`, `${name}, ${values.checked ? 'on' : 'off'}`, mark),
    boxIfAny('wf-choice', text('', caption), pen.body(element), drawHintOrError(values)),
  );
}

export const checkbox = defineComponent({
  name: 'checkbox',
  description: 'A box to tick.',
  attributes: checkable,
  examples: {
    States: pug(
      'checkbox(checked) Remember me',
      'checkbox(hint="One message a month") Send me news',
      'checkbox(disabled) Share my location',
    ),
  },
  draw: (context) => drawCheckable(context, context.values.checked && glyph('check')),
});

export const radio = defineComponent({
  name: 'radio',
  description: 'One round button, or with options a group of them.',
  attributes: checkable.extend({ options }),
  examples: {
    Group: pug(
      'radio Delivery',
      '  option(selected) Standard',
      '  option Express',
      '  option(disabled) Same day',
    ),
    Single: pug('row', '  radio(checked) Yes', '  radio No'),
  },
  draw(context) {
    const choices = getChoices(context);
    if (!choices.some(({ component }) => component === 'option')) return drawCheckable(context);
    const children = choices.map((choice) => {
      const values = {
        ...choice.values,
        label: getCaption(choice),
        checked: choice.values.selected === true,
      };
      const text = 'label' in choice.values ? choice.text : '';
      return choice.component === 'option'
        ? { ...choice, component: 'radio', text, values }
        : choice;
    });
    return drawField(
      context,
      box('wf-radio__group', context.pen.body({ ...context.element, children })),
      [],
    );
  },
});

export const switchControl = defineComponent({
  name: 'switch',
  description: 'A setting that is on or off.',
  attributes: checkable,
  examples: {
    States: pug(
      'switch(checked) Reminders',
      'switch Sounds',
      'switch(checked disabled) Security alerts',
    ),
  },
  draw: (context) => drawCheckable(context, box('wf-switch__thumb')),
});
