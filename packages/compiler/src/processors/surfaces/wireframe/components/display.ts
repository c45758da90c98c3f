import { z } from 'zod';
import { humanise } from '../../../../core/words.js';
import {
  buildPugExample,
  common,
  defineComponent,
  flag,
  iconName,
  optionalText,
  pug,
  variants,
} from '../base/component.js';
import { glyph } from '../base/icons.js';
import { shape, text } from '../base/primitives.js';
import { drawQrCode, MAX_QR_LENGTH } from '../base/qr-code.js';

const SIZES = ['xs', 'sm', 'md', 'lg', 'xl'];
const TONES = ['default', 'primary', 'success', 'warning', 'danger', 'muted'] as const;
const leadingIcon = iconName('An icon before the caption');

export const heading = defineComponent({
  name: 'heading',
  description: 'A title.',
  attributes: common.extend({
    level: z.number().int().min(1).max(6).default(2).describe('From 1, the largest, to 6'),
  }),
  examples: {
    Levels: buildPugExample(
      'stack',
      [...'1234'],
      (level) => `heading(level=${level}) Level ${level}`,
    ),
  },
  draw: ({ root, caption, pen, element }) => root(text('', caption), pen.body(element)),
});

const TEXT_VARIANTS = [...TONES, 'body', 'caption', 'strong', 'code'] as const;

export const plainText = defineComponent({
  name: 'text',
  description: 'A run of words. Its children, such as a `link`, continue the line.',
  attributes: common.extend({
    variant: variants(TEXT_VARIANTS),
    bold: flag('Makes it heavier'),
    muted: flag('Makes it quieter'),
  }),
  examples: {
    Variants: buildPugExample(
      'row',
      TEXT_VARIANTS,
      (name) => `text(variant="${name}") ${humanise(name)}`,
    ),
    Sentence: pug(
      'text By going on you accept the',
      '  link terms of use',
      '  | and our house rules.',
    ),
  },
  draw: ({ root, caption, pen, element }) => root(text('', caption), pen.body(element)),
});

export const badge = defineComponent({
  name: 'badge',
  description: 'A short status or a count.',
  attributes: common.extend({ variant: variants([...TONES, 'outline']), icon: leadingIcon }),
  examples: {
    Variants: buildPugExample(
      'row',
      [...TONES, 'outline'],
      (name) => `badge(variant="${name}") ${humanise(name)}`,
    ),
  },
  draw: ({ root, caption, values, pen, element }) =>
    root(glyph(values.icon), text('', caption), pen.body(element)),
});

export const icon = defineComponent({
  name: 'icon',
  description: 'An icon of the Lucide set, or an emoji.',
  attributes: common.extend({
    name: iconName('Which one. The text after the element does the same'),
    variant: variants(TONES),
  }),
  textIs: 'name',
  examples: {
    Names: buildPugExample(
      'row',
      ['search', 'bell', 'calendar', 'settings', 'heart', 'trash-2'],
      (name) => `icon ${name}`,
    ),
    Variants: buildPugExample(
      'row',
      TONES,
      (name) => `icon(name="flame" variant="${name}" size="lg")`,
    ),
  },
  draw: ({ root, caption, values: { name = 'square-dashed' }, pen, element }) =>
    root(
      shape('wf-icon__shape', humanise(name), glyph(name)),
      text('', caption),
      pen.body(element),
    ),
});

function getInitials(name: string): string {
  const parts = name.trim().split(/\s+/);
  if (parts.length === 1 && [...name].length <= 2) return name;
  return parts
    .slice(0, 2)
    .map(([first = '']) => first.toUpperCase())
    .join('');
}

export const avatar = defineComponent({
  name: 'avatar',
  description: 'A person, as the initials of its caption or as a silhouette.',
  attributes: common.extend({
    variant: variants(['circle', 'square']),
    initials: optionalText('Letters to show in place of those of the caption'),
    src: optionalText('The picture that the product would show. It is not loaded'),
  }),
  examples: {
    Variants: pug(
      'row',
      '  avatar(variant="circle") Studio Owner',
      '  avatar(variant="square") Front Desk',
      '  avatar',
    ),
    Sizes: buildPugExample('row', SIZES, (size) => `avatar(size="${size}") Guest User`),
  },
  draw({ root, caption, values, pen, element }) {
    const face = text('', values.initials ?? getInitials(caption)) ?? glyph('user');
    return root(shape('wf-avatar__face', caption || 'Avatar', face), pen.body(element));
  },
});

export const qrcode = defineComponent({
  name: 'qrcode',
  description: 'A QR code that scans.',
  attributes: common.extend({
    value: z
      .string()
      .max(MAX_QR_LENGTH)
      .default('https://example.com')
      .describe(`What it encodes, in up to ${MAX_QR_LENGTH} characters`),
  }),
  textIs: 'value',
  examples: { Default: 'qrcode(value="https://example.com/ticket/42" label="Scan at the door")' },
  draw: ({ root, caption, values, pen, element }) =>
    root(drawQrCode(values.value), text('wf-hint', caption), pen.body(element)),
});

const BUTTON_VARIANTS = [
  'default',
  'primary',
  'secondary',
  'outline',
  'ghost',
  'success',
  'warning',
  'danger',
] as const;

export const button = defineComponent({
  name: 'button',
  description: 'Something to press.',
  attributes: common.extend({
    variant: variants(BUTTON_VARIANTS),
    icon: leadingIcon,
    disabled: flag('Greys it out'),
    type: optionalText('What it does in a form, such as `submit`. It is not drawn'),
  }),
  examples: {
    Variants: buildPugExample(
      'row',
      BUTTON_VARIANTS,
      (name) => `button(variant="${name}") ${humanise(name)}`,
    ),
    Sizes: buildPugExample(
      'row',
      SIZES,
      (size) => `button(variant="primary" size="${size}") Size ${size}`,
    ),
    States: pug(
      'row',
      '  button(icon="download") Download',
      '  button(icon="settings")',
      '  button(variant="primary" disabled) Disabled',
      'button(variant="primary" width="full") Full width',
    ),
  },
  draw: ({ root, caption, values, pen, element }) =>
    root(glyph(values.icon), text('', caption), pen.body(element)),
});

export const link = defineComponent({
  name: 'link',
  description: 'Words that lead somewhere.',
  attributes: common.extend({
    icon: leadingIcon,
    href: optionalText('Where the product would go. Use a `clickable` to go there in a prototype'),
  }),
  examples: {
    Default: pug('row', '  link Forgot your password?', '  link(icon="arrow-left") Back'),
  },
  draw: ({ root, caption, values, pen, element }) =>
    root(glyph(values.icon), text('', caption), pen.body(element)),
});
