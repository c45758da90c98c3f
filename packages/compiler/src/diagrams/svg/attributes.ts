import { isSafeUrl } from '../../core/urls.js';
import { COLOURS, GEOMETRY, isInert, OTHER_ATTRIBUTES, PRESENTATION } from './allowed.js';

export type SvgAttributes = Record<string, string>;

const DEFAULTS: SvgAttributes = { 'text-anchor': 'start', 'font-style': 'normal' };

/** A tenth of a pixel is as fine as a screen shows. */
function rounded(numbers: string): string {
  return numbers.replace(/\.0\d*(?![\d.])|(?<=\.\d)\d+/g, '');
}

/** Only fonts that every machine has are named. The sans-serif one comes from the style sheet. */
function systemFont(family: string): string | undefined {
  if (/mono|courier|consolas/i.test(family)) return 'monospace';
  return /times|(?<!sans-)serif/i.test(family) ? 'Times,serif' : undefined;
}

function declarationsOf(style: string): [string, string][] {
  return style.split(';').flatMap((declaration): [string, string][] => {
    const [property = '', value = ''] = declaration.split(':').map((part) => part.trim());
    return PRESENTATION.has(property) && value ? [[property, value]] : [];
  });
}

function linkOf(element: string, written: SvgAttributes): string | undefined {
  const href = (written.href ?? written['xlink:href'])?.trim();
  if (!href) return undefined;
  if (element === 'use') return /^#[\w-]+$/.test(href) ? href : undefined;
  return element === 'a' && isSafeUrl(href) ? href : undefined;
}

/** The attributes that an element keeps. What its `style` may say becomes attributes too. */
export function safeAttributes(element: string, written: SvgAttributes): SvgAttributes {
  const kept: SvgAttributes = {};
  const entries = Object.entries(written);
  if (written.style) entries.push(...declarationsOf(written.style));
  for (const [name, value] of entries) {
    if (name === 'font-family') {
      const font = systemFont(value);
      if (font) kept[name] = font;
    } else if (GEOMETRY.has(name)) {
      if (isInert(value)) kept[name] = rounded(value);
    } else if (PRESENTATION.has(name) || OTHER_ATTRIBUTES.has(name)) {
      const needless = DEFAULTS[name] === value || (name === 'id' && element === 'g');
      if (needless || !isInert(value)) continue;
      kept[name] = COLOURS.has(name) ? value : value.trim().replace(/\.0+(?=$|px$)/, '');
    }
  }
  const href = linkOf(element, written);
  if (href) kept.href = href;
  return kept;
}
