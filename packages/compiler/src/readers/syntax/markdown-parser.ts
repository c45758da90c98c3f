import { createRequire } from 'node:module';
import type { Nodes, Root } from 'mdast';
import type * as Satteri from 'satteri';
import { parseWithFootnotesInLinks } from './markdown-footnotes.js';

/** CommonMark and GFM only. Front matter is the one other feature that is on by default. */
const OPTIONS = { features: { gfm: true, frontmatter: false } };

/**
 * In a table row such as `|https://a.bc|x|`, satteri takes the pipes for part of the address, and so
 * joins the cells. Such an address is hidden from it by masking its `:` or `.`, and stays text.
 */
const ADDRESS_BEFORE_PIPE =
  /(?::(?<=(?<!<|\]\()https?:)|\.(?<=www\.))(?=(?:[^\s|\\]|\\\S){0,2000}\|)/gi;
const DELIMITER_ROW = /-:?[ \t]*\||\|[ \t]*:?-/;
const COLON_MASK = '\ufdd0';
const DOT_MASK = '\ufdd1';
/** CommonMark replaces NUL, which satteri does not. The masks are not characters either. */
const NOT_TEXT = /[\0\ufdd0\ufdd1]/g;

let satteri: typeof Satteri | undefined;

/** The parser is native code, so it cannot be bundled, and an install may lack its binary. */
function loadSatteri(): typeof Satteri {
  try {
    return createRequire(import.meta.url)('satteri') as typeof Satteri;
  } catch (cause) {
    throw new Error(
      `The Markdown parser "satteri" cannot be loaded on ${process.platform}-${process.arch}. ` +
        'Install again on this machine, with optional dependencies. If it has no binary for this ' +
        'platform, add its WebAssembly build: npm install --force @bruits/satteri-wasm32-wasi',
      { cause },
    );
  }
}

function restoreMasked(root: Root): void {
  const pending: Nodes[] = [root];
  for (const node of pending) {
    for (const [key, value] of Object.entries(node)) {
      if (typeof value !== 'string') continue;
      Object.assign(node, { [key]: value.replaceAll(COLON_MASK, ':').replaceAll(DOT_MASK, '.') });
    }
    if ('children' in node) for (const child of node.children) pending.push(child);
  }
}

/** Parses CommonMark with GFM into plain mdast. Columns and offsets count UTF-16 code units. */
export function parseGfm(source: string): Root {
  const { markdownToMdast } = (satteri ??= loadSatteri());
  const text = source.replace(NOT_TEXT, '\ufffd');
  const masked = DELIMITER_ROW.test(text)
    ? text.replace(ADDRESS_BEFORE_PIPE, (mark) => (mark === ':' ? COLON_MASK : DOT_MASK))
    : text;
  const root = parseWithFootnotesInLinks(masked, (each) => markdownToMdast(each, OPTIONS) as Root);
  if (masked !== text) restoreMasked(root);
  return root;
}
