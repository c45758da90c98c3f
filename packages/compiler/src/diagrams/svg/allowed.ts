// These are the allowlists for a drawing's content. Anything that is not listed is removed, so
// nothing new gets through.

const toWordSet = (text: string): Set<string> => new Set(text.trim().split(/\s+/));

export const SVG_ELEMENTS = toWordSet(`
  svg g a defs marker mask clipPath pattern linearGradient radialGradient stop use title
  path rect circle ellipse line polyline polygon text tspan foreignObject`);

/** The elements that D2 generates for a Markdown label, inside a `foreignObject`. */
export const HTML_ELEMENTS = toWordSet(`
  div p span a br hr h1 h2 h3 h4 h5 h6 ul ol li strong b em i del code pre blockquote
  table thead tbody tr th td`);

export const GEOMETRY = toWordSet(
  'd points x y x1 y1 x2 y2 cx cy r rx ry dx dy width height viewBox',
);

export const COLOURS = toWordSet('fill stroke stop-color');

/** These may also come from a `style` attribute. */
export const PRESENTATION = toWordSet(`
  fill stroke stop-color stop-opacity opacity fill-opacity fill-rule stroke-opacity stroke-width
  stroke-dasharray stroke-linecap stroke-linejoin font-size font-weight font-style text-anchor
  text-decoration dominant-baseline baseline-shift`);

export const OTHER_ATTRIBUTES = toWordSet(`
  id class transform preserveAspectRatio marker-start marker-end markerWidth markerHeight
  markerUnits refX refY orient mask maskUnits clip-path offset gradientUnits patternUnits fx fy`);

/** Functions that compute a value. Any other, such as `image-set`, could load something. */
const FUNCTIONS = toWordSet(`
  var calc rgb rgba hsl hsla color-mix matrix translate scale rotate not has is nth-child`);

/** Checks that CSS, or an attribute that is read as CSS, refers to nothing outside the drawing. */
export function isInert(css: string): boolean {
  if (!/[\\@<(]/.test(css)) return true;
  const rest = css.replace(/url\(#[\w-]+\)/g, '');
  if (/[\\@<]/.test(rest)) return false;
  const calls = rest.split('(').slice(0, -1);
  return calls.every((before) => {
    const name = /[\w-]*$/.exec(before.slice(-20))?.[0] ?? '';
    return name === '' || FUNCTIONS.has(name.toLowerCase());
  });
}
