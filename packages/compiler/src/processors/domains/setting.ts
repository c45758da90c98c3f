import { z } from 'zod';
import { list, slug } from '../../core/attributes.js';
import type { Report } from '../../core/diagnostic.js';
import { suggestCorrection } from '../../core/suggest.js';
import { defineTag } from '../../core/tag-processor.js';
import { getAttributePosition, type Tag } from '../../core/tag.js';
import { formatSeries } from '../../core/words.js';
import { code, joinChildren } from '../../render/elements.js';
import { renderAnchoredId } from '../../render/item-parts.js';
import { proseTable } from '../../render/tables.js';

const attributes = z.object({
  id: slug.describe('Names the setting'),
  type: z.enum(['string', 'boolean', 'number', 'enum']).describe('The kind of value'),
  default: z
    .union([z.string(), z.number(), z.boolean()])
    .optional()
    .describe('Its value until someone changes it'),
  options: list.optional().describe('The values of an `enum`'),
});

/**
 * Converts a default to the setting's type, because a default of any type may be written in quotes.
 */
function coerceToType(value: unknown, type: unknown): unknown {
  const text = String(value);
  if (type === 'boolean')
    return /^(true|false)$/i.test(text) ? text.toLowerCase() === 'true' : value;
  if (type === 'number') return text.trim() && Number.isFinite(Number(text)) ? Number(text) : value;
  return typeof value === 'object' ? value : text;
}

function checkDefault(tag: Tag<z.infer<typeof attributes>>, report: Report): void {
  const { type, options, default: value } = tag.attributes;
  if (value === undefined) return;
  const at = getAttributePosition(tag, 'default');
  if (type === 'enum' && options && !options.includes(String(value))) {
    const message = `The default "${value}" is not one of the options.`;
    report({
      code: 'invalid-value',
      at,
      message,
      ...suggestCorrection(String(value), options, `Use ${formatSeries(options, 'or')}.`),
    });
  } else if ((type === 'boolean' || type === 'number') && typeof value !== type) {
    const hint = type === 'boolean' ? 'Use true or false.' : 'Write digits, as in default=10.';
    report({
      code: 'invalid-value',
      at,
      message: `The default "${value}" is not a ${type}.`,
      hint,
    });
  }
}

export const setting = defineTag({
  name: 'setting',
  description: 'A value that someone can configure.',
  parents: ['domain', 'feature'],
  attributes,
  normalise(tag, report, written) {
    const { id, type, default: value } = tag.attributes;
    // A number is read from the source text, because 1.10 and 1.1 are different as strings.
    const exact = typeof value === 'number' ? (written('default') ?? value) : value;
    if (value !== undefined)
      tag.attributes.default = coerceToType(exact, String(type).toLowerCase());
    if (typeof id !== 'string' || !id.startsWith('setting:')) return;
    const bare = id.slice('setting:'.length);
    tag.attributes.id = bare;
    report({
      code: 'older-spelling',
      at: getAttributePosition(tag, 'id'),
      message: `"${id}" is the older way to name a setting.`,
      hint: `Write id="${bare}".`,
      fix: { from: id, to: bare },
    });
  },
  parse: (tag, { report }) => checkDefault(tag, report),
  bundlePath: 'settings',
  context: { group: 'vocabulary', when: ['described'] },
  heading: 'Settings',
  renderAll: (tags, page) =>
    proseTable(
      ['Setting', 'Type', 'Default', 'Options', 'Description'],
      tags.map((tag) => {
        const { type, options = [], default: value } = tag.attributes;
        const shown = value !== undefined && code(value === '' ? '""' : String(value));
        return [
          renderAnchoredId(tag, page),
          type,
          shown,
          joinChildren(options.map(code)),
          page.body(tag),
        ];
      }),
    ),
});
