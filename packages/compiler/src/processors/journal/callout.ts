import { z } from 'zod';
import type { Report } from '../../core/diagnostic.js';
import { suggestCorrection } from '../../core/suggest.js';
import { defineTag } from '../../core/tag-processor.js';
import { getAttributePosition, type Tag } from '../../core/tag.js';
import { block, inline, line } from '../../render/elements.js';
import type { Child } from '../../render/markdown/children.js';
import { glyph, hasIcon, listIconNames } from '../surfaces/index.js';
import { COLOR_NAMES, parseCssColor } from './media/css-values.js';

const attributes = z.object({
  color: z.string().optional().describe('A CSS colour for its edge and tint'),
  icon: z.string().optional().describe('An emoji or sign, or the name of a Lucide icon'),
});

type CalloutTag = Tag<z.infer<typeof attributes>>;

const ICON_NAME = /^[a-z][\w -]+$/i;

function validateColor(tag: CalloutTag, report: Report): string | undefined {
  const { color } = tag.attributes;
  const safe = color && parseCssColor(color);
  if (!color || safe) return safe || undefined;
  report({
    code: 'invalid-value',
    at: getAttributePosition(tag, 'color'),
    message: `"${color}" is not a CSS colour.`,
    ...suggestCorrection(
      color,
      COLOR_NAMES,
      'Write a name, #0b6760, rgb(11 103 96) or var(--name).',
    ),
  });
  return undefined;
}

function checkIcon(tag: CalloutTag, report: Report): void {
  const { icon = '' } = tag.attributes;
  if (!ICON_NAME.test(icon) || hasIcon(icon)) return;
  report({
    code: 'invalid-value',
    severity: 'warning',
    at: getAttributePosition(tag, 'icon'),
    message: `No icon is named "${icon}".`,
    ...suggestCorrection(icon, listIconNames(), 'Use an emoji, or a name from lucide.dev/icons.'),
  });
}

function renderIcon(icon: string | undefined): Child {
  if (!icon) return undefined;
  return ICON_NAME.test(icon) ? hasIcon(icon) && glyph(icon) : inline('span', {}, icon);
}

export const callout = defineTag({
  name: 'callout',
  description: 'A passage that stands out from the text around it.',
  diff: { asProse: true },
  attributes,
  parse(tag, { report }) {
    checkIcon(tag, report);
    return validateColor(tag, report);
  },
  render(tag, page) {
    const icon = renderIcon(tag.attributes.icon);
    const style = tag.parsed && `--ss-tone: ${tag.parsed}`;
    return block(
      'div',
      { class: 'ss-callout ss-aside', role: 'note', style },
      icon && line('div', { class: 'ss-aside-icon', 'aria-hidden': 'true' }, icon),
      block('div', 'ss-aside-body', page.body(tag)),
    );
  },
  context: { when: [] },
});
