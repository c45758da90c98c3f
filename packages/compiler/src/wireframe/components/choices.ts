import { z } from 'zod';
import type { Child } from '../../core/elements.js';
import { common, defineComponent, flag, pug, words, type Part } from '../component.js';
import { createElement, type WireElement } from '../element.js';
import { glyph } from '../icons.js';
import { box, boxIfAny, disclosure, shape, text } from '../pieces.js';
import { control, drawField, entryOf, field, noteOf } from './fields.js';

const options = z
  .array(z.string())
  .optional()
  .describe('Its options with commas between them, in place of children');
const checkable = control.extend({
  checked: flag('Turns it on'),
  value: words('What it stands for'),
});

function captionOf({ values, text: words }: WireElement): string {
  return String(values.label ?? (words || values.value) ?? '');
}

/** The children, after those that `options` lists. The one that `value` names is selected. */
function choicesOf({
  element,
  values,
}: Part<{ options?: string[]; value?: string }>): WireElement[] {
  const listed = (values.options ?? []).map((label) =>
    createElement('option', element.at, { text: label }),
  );
  return [...listed, ...element.children].map((child) => {
    const named =
      child.component === 'option' &&
      values.value !== undefined &&
      [child.values.value, captionOf(child)].includes(values.value);
    return named ? { ...child, values: { ...child.values, selected: true } } : child;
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
  draw(part) {
    const { values, pen, element } = part;
    const choices = choicesOf(part);
    const chosen = choices
      .filter((choice) => choice.values.selected)
      .map(captionOf)
      .join(', ');
    const first = choices[0] && !values.placeholder ? captionOf(choices[0]) : undefined;
    const entry = entryOf(chosen || (values.value ?? first), values.placeholder ?? 'Select');
    const head = box('wf-control', entry, glyph('chevron-down'));
    const body = pen.body({ ...element, children: choices });
    const open = values.open === true || pen.reveals(element);
    return drawField(part, disclosure('wf-select', open, head, body), []);
  },
});

export const option = defineComponent({
  name: 'option',
  description: 'One thing to choose.',
  parents: ['select', 'radio'],
  attributes: common.extend({
    value: words('What it stands for'),
    selected: flag('Marks it as chosen'),
    disabled: flag('Greys it out'),
  }),
  draw: ({ root, values, pen, element }) =>
    root(text('', captionOf(element)), pen.body(element), values.selected && glyph('check')),
});

function drawCheckable(part: Part<z.infer<typeof checkable>>, mark?: Child): Child {
  const { root, caption, values, pen, element } = part;
  const name = element.component;
  return root(
    shape(`wf-${name}__mark`, `${name}, ${values.checked ? 'on' : 'off'}`, mark),
    boxIfAny('wf-choice', text('', caption), pen.body(element), noteOf(values)),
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
  draw: (part) => drawCheckable(part, part.values.checked && glyph('check')),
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
  draw(part) {
    const choices = choicesOf(part);
    if (!choices.some(({ component }) => component === 'option')) return drawCheckable(part);
    const children = choices.map((choice) => {
      const values = {
        ...choice.values,
        label: captionOf(choice),
        checked: choice.values.selected === true,
      };
      const text = 'label' in choice.values ? choice.text : '';
      return choice.component === 'option'
        ? { ...choice, component: 'radio', text, values }
        : choice;
    });
    return drawField(
      part,
      box('wf-radio__group', part.pen.body({ ...part.element, children })),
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
  draw: (part) => drawCheckable(part, box('wf-switch__thumb')),
});
