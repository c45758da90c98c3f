import { inline } from '../core/elements.js';
import type { Content } from '../core/tag.js';
import { kebab } from '../core/words.js';
import { lucide } from './libraries.js';
import { text } from './pieces.js';

/** Everyday names for icons that Lucide calls something else. */
const OTHER_NAMES = new Map([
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

function bodyOf(written: string): string | undefined {
  const { icons, aliases = {} } = lucide();
  const name = OTHER_NAMES.get(kebab(written)) ?? kebab(written);
  return icons[name]?.body ?? icons[aliases[name]?.parent ?? '']?.body;
}

export function hasIcon(name: string): boolean {
  return EMOJI.test(name) || bodyOf(name) !== undefined;
}

export function iconNames(): string[] {
  return [...Object.keys(lucide().icons), ...OTHER_NAMES.keys()];
}

/** The shapes of an icon without their strokes, which the theme sets. */
function shapesOf(body: string): Content[] {
  return [...body.matchAll(/<(\w+) ([^<>]*)\/>/g)].map(([, name = '', rest = '']) => {
    const pairs = [...rest.matchAll(/([\w-]+)="([^"]*)"/g)].map(
      ([, key = '', value]) => [key, value] as const,
    );
    const kept = pairs.filter(([key, value]) => !key.startsWith('stroke') && value !== 'none');
    return inline(name, Object.fromEntries(kept));
  });
}

/** A Lucide icon or an emoji, as high as the text around it. */
export function glyph(name: string | undefined): Content | undefined {
  if (!name) return undefined;
  if (EMOJI.test(name)) return text('wf-glyph', name);
  const attributes = { class: 'wf-glyph', viewBox: '0 0 24 24', 'aria-hidden': 'true' };
  return inline('svg', attributes, shapesOf(bodyOf(name) ?? ''));
}
