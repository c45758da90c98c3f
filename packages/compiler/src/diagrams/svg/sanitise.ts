import { Parser } from 'htmlparser2';
import { TEXT, themed } from '../palette.js';
import { COLOURS, HTML_ELEMENTS, isInert, SVG_ELEMENTS } from './allowed.js';
import { safeAttributes, type SvgAttributes } from './attributes.js';
import { escapeXml } from './escape.js';

export interface SvgOptions {
  /** Our own rules for this engine's output. */
  css?: string;
  /** Whether the engine's style sheets are kept, less their fonts. */
  keepStyles?: boolean;
  /** Whether to leave an element out, with all that it holds. */
  omit?(element: string, attributes: SvgAttributes): boolean;
  /** The text that it was drawn from, for the viewer's source view. */
  source?: string;
}

// `:root` matches only when the file stands alone. Inside a page, the page's scheme is inherited.
const BASE_CSS = `:root{color-scheme:light dark}svg{font-family:Helvetica,Arial,"Liberation Sans",sans-serif;fill:${themed(TEXT[0])}}text{white-space:pre}`;

const HOLDS_TEXT = new Set<string | null>(['text', 'title', 'foreignObject']);

const COLOUR =
  /^(?!none$|transparent$|currentcolor$|inherit$)(#[\da-f]{3,8}|[a-z]+|(rgb|hsl)a?\([\d\s.,%/]+\))$/i;

function inertStyles(css: string): string {
  const rest = css
    .replace(/\/\*[^]*?\*\//g, '')
    .replace(/@import\s+url\([^)]*\)\s*;/g, '')
    .replace(/font-family:([^;}]*);?/g, (_, fonts: string) =>
      /mono/i.test(fonts) ? 'font-family:monospace;' : '',
    )
    .replace(/\s+/g, ' ');
  return isInert(rest) ? rest : '';
}

function openTag(name: string, attributes: SvgAttributes): string {
  let tag = `<${name}`;
  for (const key in attributes) tag += ` ${key}="${escapeXml(attributes[key] ?? '')}"`;
  return tag;
}

/** The size in pixels, which Graphviz gives in points and D2 not at all. */
function rootAttributes({ viewBox = '0 0 0 0' }: SvgAttributes): SvgAttributes {
  const [, , width = '0', height = '0'] = viewBox.trim().split(/[\s,]+/);
  return { xmlns: 'http://www.w3.org/2000/svg', viewBox, width, height };
}

/**
 * Writes an engine's SVG anew from what is allowed, so that nothing in it can run or load, and
 * gives each colour a twin for the dark theme.
 */
export function sanitise(svg: string, options: SvgOptions = {}): string {
  let root = '';
  const body: string[] = [];
  let styles = '';
  const colours = new Map<string, string>();
  /** The open elements: a name when written, `''` when only its content is, `null` when left out. */
  const open: (string | null)[] = [];
  let inStyle = false;
  let isEmpty = false;

  const nameFor = (name: string, attributes: SvgAttributes): string | null => {
    if (open.at(-1) === null || options.omit?.(name, attributes)) return null;
    if (open.length === 0) return name === 'svg' && !root ? name : null;
    const allowed = open.includes('foreignObject') ? HTML_ELEMENTS : SVG_ELEMENTS;
    return allowed.has(name) ? name : null;
  };

  const noteColours = (attributes: SvgAttributes): void => {
    for (const property of COLOURS) {
      const value = attributes[property];
      if (!value || !COLOUR.test(value)) continue;
      // Black and white are no colours in a mask. A `style` outranks the rules of the theme.
      if (open.includes('mask')) attributes.style = `${property}:${value}`;
      else colours.set(`[${property}="${value}"]`, `{${property}:${themed(value)}}`);
    }
  };

  const parser = new Parser(
    {
      onopentag(name, written) {
        inStyle = name === 'style';
        if (nameFor(name, written) === null) return void open.push(null);
        const attributes = safeAttributes(name, written);
        if (name === 'a' && !attributes.href) return void open.push('');
        if (open.at(-1) === 'foreignObject') attributes.xmlns = 'http://www.w3.org/1999/xhtml';
        noteColours(attributes);
        if (open.length === 0) root = `${openTag(name, rootAttributes(attributes))}>`;
        else body.push(openTag(name, attributes), '>');
        isEmpty = open.length > 0;
        open.push(name);
      },
      ontext(text) {
        if (inStyle) styles += text;
        else if (open.at(-1) !== null && open.some((name) => HOLDS_TEXT.has(name))) {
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
  parser.end(svg);
  if (!root) throw new Error('The engine gave no drawing.');

  const theme = [...colours].map((rule) => rule.join('')).join('');
  const css =
    (options.keepStyles ? inertStyles(styles) : '') + BASE_CSS + (options.css ?? '') + theme;
  const source = options.source ? `<metadata>${escapeXml(options.source)}</metadata>` : '';
  return `${root}<style>${css.replaceAll('&', '&amp;')}</style>${body.join('')}${source}</svg>\n`;
}
