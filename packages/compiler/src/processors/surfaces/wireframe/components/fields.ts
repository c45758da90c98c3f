import { z } from 'zod';
import type { Child } from '../../../../render/markdown/children.js';
import {
  common,
  defineComponent,
  flag,
  iconName,
  optionalText,
  pug,
  type DrawContext,
} from '../base/component.js';
import { glyph } from '../base/icons.js';
import { box, text } from '../base/primitives.js';

/** The attributes that every form control accepts. */
export const control = common.extend({
  name: optionalText('The name of its value in the product. It is not drawn'),
  hint: optionalText('Help under the control'),
  error: optionalText('A fault, in place of the hint'),
  required: flag('Marks its label with a star'),
  disabled: flag('Greys it out'),
});

export const field = control.extend({
  value: optionalText('What has been entered'),
  placeholder: optionalText('What it shows while it is empty'),
  readonly: flag('Shows that it cannot be changed'),
});

type Control = z.infer<typeof control>;

export function drawHintOrError({ hint, error }: Control): Child {
  return error ? text('wf-hint wf-hint--error', error) : text('wf-hint', hint);
}

/** Draws a control with its label above it and its hint or error below it. */
export function drawField(
  context: DrawContext<Control>,
  drawing: Child,
  rest = context.pen.body(context.element),
): Child {
  const { root, caption, values } = context;
  const label = text('wf-field__label', caption && values.required ? `${caption} *` : caption);
  return root(
    box(
      values.error ? 'wf-field wf-field--error' : 'wf-field',
      label,
      drawing,
      drawHintOrError(values),
    ),
    rest,
  );
}

export function drawFieldValue(value: string | undefined, placeholder: string | undefined): Child {
  return (
    text('wf-control__value', value) ??
    text('wf-control__placeholder', placeholder) ??
    box('wf-control__value')
  );
}

const TYPE_ICONS = new Map([
  ['password', 'eye'],
  ['number', 'chevrons-up-down'],
  ['date', 'calendar'],
  ['time', 'clock'],
  ['file', 'paperclip'],
]);

export const input = defineComponent({
  name: 'input',
  description: 'A field for one line.',
  attributes: field.extend({
    type: optionalText(
      'As in HTML. `password`, `search`, `number`, `date`, `time` and `file` look their part',
    ),
    icon: iconName('An icon at the start of the field'),
  }),
  examples: {
    Types: pug(
      'grid',
      '  input(label="Email" type="email" placeholder="you@example.com")',
      '  input(label="Password" type="password" value="correct horse")',
      '  input(label="Find" type="search" placeholder="Search")',
      '  input(label="Seats" type="number" value=4)',
    ),
    States: pug(
      'grid',
      '  input(label="Name" hint="As on your card" required)',
      '  input(label="Postcode" value="12" error="That is too short")',
      '  input(label="Plan" value="Team" disabled)',
    ),
  },
  draw(context) {
    const { type = '', icon, value, placeholder } = context.values;
    const shown = type === 'password' ? value?.replace(/./gu, '•') : value;
    const start = glyph(icon ?? (type === 'search' ? 'search' : undefined));
    return drawField(
      context,
      box('wf-control', start, drawFieldValue(shown, placeholder), glyph(TYPE_ICONS.get(type))),
    );
  },
});

export const textarea = defineComponent({
  name: 'textarea',
  description: 'A field for several lines.',
  attributes: field.extend({
    rows: z.number().int().min(1).max(40).default(3).describe('Its height in lines, up to 40'),
  }),
  examples: {
    Default: 'textarea(label="Notes" placeholder="Anything we should know?" hint="Optional")',
  },
  draw(context) {
    const { rows, value, placeholder } = context.values;
    const attributes = { class: 'wf-control', style: `--wf-rows:${rows}` };
    return drawField(context, box(attributes, drawFieldValue(value, placeholder)));
  },
});
