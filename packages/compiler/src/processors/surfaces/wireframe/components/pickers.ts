import { z } from 'zod';
import { MONTHS } from '../../../../core/dates.js';
import type { Child } from '../../../../render/markdown/children.js';
import { defineComponent, flag, pug } from '../base/component.js';
import { glyph } from '../base/icons.js';
import { box, shape, text } from '../base/primitives.js';
import { control, drawField, drawFieldValue, field } from './fields.js';

export const slider = defineComponent({
  name: 'slider',
  description: 'A number on a track.',
  attributes: control.extend({
    value: z.number().optional().describe('A number. Halfway by default'),
    min: z.number().default(0).describe('The number at the start'),
    max: z.number().default(100).describe('The number at the end'),
    step: z.number().optional().describe('The smallest change. It is not drawn'),
  }),
  examples: {
    Default: pug('slider(label="Volume" value=70)', 'slider(label="Guests" min=1 max=8 value=2)'),
  },
  draw(context) {
    const { min, max, value } = context.values;
    const share = value === undefined || max <= min ? 0.5 : (value - min) / (max - min);
    const style = `width:${Math.round(Math.min(1, Math.max(0, share)) * 100)}%`;
    const fill = box({ class: 'wf-slider__fill', style }, box('wf-slider__thumb'));
    const track = shape('wf-slider__track', `Slider from ${min} to ${max}`, fill);
    return drawField(context, box('wf-slider__line', track, text('', value?.toString())));
  },
});

// A colour goes into a `style` attribute, so the pattern must accept nothing else.
const colour = z.string().regex(/^(?:#[\da-f]{3,8}|[a-z]+|(?:rgba?|hsla?|oklch)\([\d\s.,%/]+\))$/i);

export const colorpicker = defineComponent({
  name: 'colorpicker',
  description: 'A colour, with swatches to choose from.',
  attributes: control.extend({
    value: colour.default('#3b82f6').describe('A CSS colour'),
    options: z
      .array(colour)
      .default(['#ef4444', '#f59e0b', '#22c55e', '#3b82f6', '#a855f7'])
      .describe('CSS colours with commas between them'),
  }),
  examples: { Default: 'colorpicker(label="Accent" value="#22c55e" width=260)' },
  draw(context) {
    const { value, options } = context.values;
    const swatch = (fill: string, chosen: boolean): Child =>
      box({
        class: chosen ? 'wf-swatch wf-swatch--selected' : 'wf-swatch',
        style: `background:${fill}`,
      });
    return drawField(context, [
      box('wf-control', swatch(value, false), drawFieldValue(value, undefined), glyph('pipette')),
      box(
        'wf-colorpicker__swatches',
        options.map((fill) => swatch(fill, fill === value)),
      ),
    ]);
  },
});

/**
 * Draws the month of an ISO date, with weeks starting on Monday. Any other value gives a generic
 * month.
 */
function drawMonth(value = ''): Child {
  const match = /^(\d{4})-(0[1-9]|1[0-2])(?:-(\d\d))?/.exec(value);
  const [year = 2001, month = 1, day] = match?.slice(1).map(Number) ?? [];
  const blanks = (new Date(Date.UTC(year, month - 1)).getUTCDay() + 6) % 7;
  const length = new Date(Date.UTC(year, month, 0)).getUTCDate();
  const title = match ? `${MONTHS[month - 1]} ${year}` : 'Month';
  return box(
    'wf-calendar',
    box('wf-calendar__head', glyph('chevron-left'), text('', title), glyph('chevron-right')),
    [...'MTWTFSS'].map((initial) => text('wf-hint', initial)),
    Array.from({ length: blanks }, () => box('')),
    Array.from({ length }, (_, index) =>
      text(index + 1 === day ? 'wf-calendar__chosen' : '', String(index + 1)),
    ),
  );
}

export const datepicker = defineComponent({
  name: 'datepicker',
  description: 'A field for a date.',
  attributes: field.extend({ open: flag('Shows the month of a `value` written as YYYY-MM-DD') }),
  examples: {
    Open: 'datepicker(label="Arrival" value="2026-03-12" width=300 open)',
    Closed: 'datepicker(label="Arrival" width=300)',
  },
  draw(context) {
    const { value, placeholder = 'Pick a date', open } = context.values;
    return drawField(context, [
      box('wf-control', drawFieldValue(value, placeholder), glyph('calendar')),
      open && drawMonth(value),
    ]);
  },
});
