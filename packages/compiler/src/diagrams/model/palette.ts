import type { Tone } from './graph-model.js';

type ColourPair = readonly [light: string, dark: string];

interface Swatch {
  /** A node's fill, and its border. */
  fill: ColourPair;
  line: ColourPair;
  /** Small print and edge labels. */
  ink: ColourPair;
  /** A cluster's fill. */
  wash: ColourPair;
}

export const TEXT: ColourPair = ['#1c2230', '#eef1f6'];
export const BACKGROUND: ColourPair = ['#fffffe', '#17181c'];

// Every light colour must be unique, because it is the key for looking up its dark counterpart.
export const PALETTE: Record<Tone, Swatch> = {
  default: {
    fill: ['#ffffff', '#262a33'],
    line: ['#8a94a6', '#7c8699'],
    ink: ['#556072', '#aeb7c7'],
    wash: ['#f5f7fa', '#1d1f26'],
  },
  primary: {
    fill: ['#e6eeff', '#1e2f56'],
    line: ['#5b84e6', '#6b93f2'],
    ink: ['#2a50ad', '#a9c2ff'],
    wash: ['#f4f7ff', '#1a2032'],
  },
  success: {
    fill: ['#dff5e7', '#173a29'],
    line: ['#3a9e68', '#46b078'],
    ink: ['#1a6b40', '#8fdcb0'],
    wash: ['#f2fbf5', '#17241e'],
  },
  warning: {
    fill: ['#fff2d3', '#41320f'],
    line: ['#c48a14', '#d19b2e'],
    ink: ['#7f5500', '#f2cd7d'],
    wash: ['#fffbf0', '#252116'],
  },
  danger: {
    fill: ['#fde6e6', '#4a2024'],
    line: ['#dc5b60', '#e86f74'],
    ink: ['#ab262d', '#ffb0b3'],
    wash: ['#fff6f6', '#281b1e'],
  },
  muted: {
    fill: ['#f0f2f5', '#20232a'],
    line: ['#aab2bf', '#5b6373'],
    ink: ['#5d6675', '#a0a9b8'],
    wash: ['#fafafb', '#1a1b20'],
  },
  accent: {
    fill: ['#f1e8ff', '#352557'],
    line: ['#976fe0', '#a783ee'],
    ink: ['#6535b8', '#d0b9ff'],
    wash: ['#faf7ff', '#211c2f'],
  },
};

/**
 * Returns the light colour, which the engines draw with. The drawing's style sheet adds the dark
 * counterpart.
 */
export function getToneColour(tone: Tone | undefined, part: keyof Swatch): string {
  return PALETTE[tone ?? 'default'][part][0];
}

const DARK_COLOURS = new Map<string, string>([
  TEXT,
  BACKGROUND,
  ...Object.values(PALETTE).flatMap(({ fill, line, ink, wash }) => [fill, line, ink, wash]),
]);

/**
 * Converts a light-theme colour to one that follows `color-scheme`. A colour outside the palette
 * keeps its hue and has its lightness inverted, which preserves contrast.
 */
export function toThemedColour(light: string): string {
  const dark =
    DARK_COLOURS.get(light.toLowerCase()) ??
    `oklch(from ${light} calc(1 - .77*pow(l,1.5)) calc(.8*c) h)`;
  return `light-dark(${light},${dark})`;
}
