import type { Content } from '../../../../core/tag.js';
import { toKebabCase } from '../../../../core/words.js';
import { inline } from '../../../../render/elements.js';
import { lucide } from './libraries.js';
import { text } from './primitives.js';

/** Everyday names for icons that Lucide calls something else. */
const ICON_ALIASES = new Map([
  ['add', 'plus'],
  ['back', 'arrow-left'],
  ['cart', 'shopping-cart'],
  ['close', 'x'],
  ['email', 'mail'],
  ['error', 'circle-alert'],
  ['help', 'circle-question-mark'],
  ['logout', 'log-out'],
  ['more', 'ellipsis'],
  ['person', 'user'],
  ['warning', 'triangle-alert'],
]);

const EMOJI = /^\p{Extended_Pictographic}/u;

function findIconSvg(written: string): string | undefined {
  const { icons, aliases = {} } = lucide();
  const name = ICON_ALIASES.get(toKebabCase(written)) ?? toKebabCase(written);
  return icons[name]?.body ?? icons[aliases[name]?.parent ?? '']?.body;
}

export function hasIcon(name: string): boolean {
  return EMOJI.test(name) || findIconSvg(name) !== undefined;
}

export function listIconNames(): string[] {
  return [...Object.keys(lucide().icons), ...ICON_ALIASES.keys()];
}

/** Parses an icon's SVG shapes and drops their stroke attributes, which the theme sets. */
function parseShapes(body: string): Content[] {
  return [...body.matchAll(/<(\w+) ([^<>]*)\/>/g)].map(([, name = '', rest = '']) => {
    const pairs = [...rest.matchAll(/([\w-]+)="([^"]*)"/g)].map(
      ([, key = '', value]) => [key, value] as const,
    );
    const kept = pairs.filter(([key, value]) => !key.startsWith('stroke') && value !== 'none');
    return inline(name, Object.fromEntries(kept));
  });
}

/** Creates a Lucide icon or an emoji that is as tall as the surrounding text. */
export function glyph(name: string | undefined): Content | undefined {
  if (!name) return undefined;
  if (EMOJI.test(name)) return text('wf-glyph', name);
  const attributes = { class: 'wf-glyph', viewBox: '0 0 24 24', 'aria-hidden': 'true' };
  return inline('svg', attributes, parseShapes(findIconSvg(name) ?? ''));
}
