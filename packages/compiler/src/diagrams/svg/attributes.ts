import { isSafeUrl } from '../../core/urls.js';
import { COLOURS, GEOMETRY, isInert, OTHER_ATTRIBUTES, PRESENTATION } from './allowed.js';

export type SvgAttributes = Record<string, string>;

const DEFAULTS: SvgAttributes = { 'text-anchor': 'start', 'font-style': 'normal' };

/** Keeps one decimal place, because a screen shows nothing finer than a tenth of a pixel. */
function truncateDecimals(numbers: string): string {
  return numbers.replace(/\.0\d*(?![\d.])|(?<=\.\d)\d+/g, '');
}

/**
 * Maps a font family to one that every machine has. Sans-serif fonts give undefined, because the
 * style sheet sets that font.
 */
function toSystemFont(family: string): string | undefined {
  if (/mono|courier|consolas/i.test(family)) return 'monospace';
  return /times|(?<!sans-)serif/i.test(family) ? 'Times,serif' : undefined;
}

function parseStyle(style: string): [string, string][] {
  return style.split(';').flatMap((declaration): [string, string][] => {
    const [property = '', value = ''] = declaration.split(':').map((part) => part.trim());
    return PRESENTATION.has(property) && value ? [[property, value]] : [];
  });
}

function getSafeHref(element: string, written: SvgAttributes): string | undefined {
  const href = (written.href ?? written['xlink:href'])?.trim();
  if (!href) return undefined;
  if (element === 'use') return /^#[\w-]+$/.test(href) ? href : undefined;
  return element === 'a' && isSafeUrl(href) ? href : undefined;
}

/**
 * Returns the attributes that an element may keep. The allowed declarations in its `style` become
 * attributes too.
 */
export function sanitiseSvgAttributes(element: string, written: SvgAttributes): SvgAttributes {
  const kept: SvgAttributes = {};
  const entries = Object.entries(written);
  if (written.style) entries.push(...parseStyle(written.style));
  for (const [name, value] of entries) {
    if (name === 'font-family') {
      const font = toSystemFont(value);
      if (font) kept[name] = font;
    } else if (GEOMETRY.has(name)) {
      if (isInert(value)) kept[name] = truncateDecimals(value);
    } else if (PRESENTATION.has(name) || OTHER_ATTRIBUTES.has(name)) {
      const needless = DEFAULTS[name] === value || (name === 'id' && element === 'g');
      if (needless || !isInert(value)) continue;
      kept[name] = COLOURS.has(name) ? value : value.trim().replace(/\.0+(?=$|px$)/, '');
    }
  }
  const href = getSafeHref(element, written);
  if (href) kept.href = href;
  return kept;
}
