import { loadHtmlParser } from '../../core/libraries.js';
import { TEXT, toThemedColour } from '../model/palette.js';
import { COLOURS, HTML_ELEMENTS, isInert, SVG_ELEMENTS } from './allowed.js';
import { sanitiseSvgAttributes, type SvgAttributes } from './attributes.js';
import { escapeXml } from './escape.js';

export interface SvgOptions {
  /** Our own rules for this engine's output. */
  css?: string;
  /** Whether to keep the engine's style sheets, without their fonts. */
  keepStyles?: boolean;
  /** Whether to omit an element and all of its content. */
  omit?(element: string, attributes: SvgAttributes): boolean;
  /** The source text of the drawing, for the viewer's source view. */
  source?: string;
}

// `:root` matches only when the file stands alone. Inside a page, the page's scheme is inherited.
const BASE_CSS = `:root{color-scheme:light dark}svg{font-family:Helvetica,Arial,"Liberation Sans",sans-serif;fill:${toThemedColour(TEXT[0])}}text{white-space:pre}`;

const TEXT_CONTAINERS = new Set<string | null>(['text', 'title', 'foreignObject']);

const COLOUR =
  /^(?!none$|transparent$|currentcolor$|inherit$)(#[\da-f]{3,8}|[a-z]+|(rgb|hsl)a?\([\d\s.,%/]+\))$/i;

function sanitiseStyles(css: string): string {
  const rest = css
    .replace(/\/\*[^]*?\*\//g, '')
    .replace(/@import\s+url\([^)]*\)\s*;/g, '')
    .replace(/font-family:([^;}]*);?/g, (_, fonts: string) =>
      /mono/i.test(fonts) ? 'font-family:monospace;' : '',
    )
    .replace(/\s+/g, ' ');
  return isInert(rest) ? rest : '';
}

function formatOpenTag(name: string, attributes: SvgAttributes): string {
  let tag = `<${name}`;
  for (const key in attributes) tag += ` ${key}="${escapeXml(attributes[key] ?? '')}"`;
  return tag;
}

/**
 * Sets the size in pixels from the `viewBox`, because Graphviz gives it in points and D2 does not
 * give it.
 */
function getRootAttributes({ viewBox = '0 0 0 0' }: SvgAttributes): SvgAttributes {
  const [, , width = '0', height = '0'] = viewBox.trim().split(/[\s,]+/);
  return { xmlns: 'http://www.w3.org/2000/svg', viewBox, width, height };
}

/**
 * Rebuilds an engine's SVG from allowed elements and attributes only, so that it cannot run or load
 * anything. Each colour also gets a counterpart for the dark theme.
 */
export function sanitise(svg: string, options: SvgOptions = {}): string {
  let root = '';
  const body: string[] = [];
  let styles = '';
  const colours = new Map<string, string>();
  /**
   * The stack of open elements. An entry is the name if the element is written, `''` if only its
   * content is, and `null` if it is omitted.
   */
  const open: (string | null)[] = [];
  let inStyle = false;
  let isEmpty = false;

  const getAllowedName = (name: string, attributes: SvgAttributes): string | null => {
    if (open.at(-1) === null || options.omit?.(name, attributes)) return null;
    if (open.length === 0) return name === 'svg' && !root ? name : null;
    const allowed = open.includes('foreignObject') ? HTML_ELEMENTS : SVG_ELEMENTS;
    return allowed.has(name) ? name : null;
  };

  const recordColours = (attributes: SvgAttributes): void => {
    for (const property of COLOURS) {
      const value = attributes[property];
      if (!value || !COLOUR.test(value)) continue;
      // In a mask, black and white set opacity and must not be themed. An inline `style` overrides
      // the theme's rules.
      if (open.includes('mask')) attributes.style = `${property}:${value}`;
      else colours.set(`[${property}="${value}"]`, `{${property}:${toThemedColour(value)}}`);
    }
  };

  const parser = new (loadHtmlParser().Parser)(
    {
      onopentag(name, written) {
        inStyle = name === 'style';
        if (getAllowedName(name, written) === null) return void open.push(null);
        const attributes = sanitiseSvgAttributes(name, written);
        if (name === 'a' && !attributes.href) return void open.push('');
        if (open.at(-1) === 'foreignObject') attributes.xmlns = 'http://www.w3.org/1999/xhtml';
        recordColours(attributes);
        if (open.length === 0) root = `${formatOpenTag(name, getRootAttributes(attributes))}>`;
        else body.push(formatOpenTag(name, attributes), '>');
        isEmpty = open.length > 0;
        open.push(name);
      },
      ontext(text) {
        if (inStyle) styles += text;
        else if (open.at(-1) !== null && open.some((name) => TEXT_CONTAINERS.has(name))) {
          body.push(escapeXml(text));
          isEmpty = false;
        }
      },
      onclosetag() {
        inStyle = false;
        const name = open.pop();
        if (!name || open.length === 0) return;
        if (isEmpty) body[body.length - 1] = '/>';
        else body.push(`</${name}>`);
        isEmpty = false;
      },
    },
    { xmlMode: true },
  );
  // Given a whole drawing, V8 optimises the parser's loop before it has seen the loop end, and then
  // discards that code at the end of every drawing. Lines take a third less time.
  for (const [line] of svg.matchAll(/[^\n]*\n?/g)) parser.write(line);
  parser.end();
  if (!root) throw new Error('The engine gave no drawing.');

  const theme = [...colours].map((rule) => rule.join('')).join('');
  const css =
    (options.keepStyles ? sanitiseStyles(styles) : '') + BASE_CSS + (options.css ?? '') + theme;
  const source = options.source ? `<metadata>${escapeXml(options.source)}</metadata>` : '';
  return `${root}<style>${css.replaceAll('&', '&amp;')}</style>${body.join('')}${source}</svg>\n`;
}
