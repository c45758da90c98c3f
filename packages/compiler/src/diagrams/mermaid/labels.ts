import { WRAP_WIDTHS } from '../model/drawing.js';
import { wrapLabel } from '../model/wrap.js';

// The engine ends a label at its first bracket, even inside quotes. So brackets are replaced with
// private-use characters before drawing, and restored in the SVG.
const BRACKETS = '()[]{}|';
const PRIVATE_USE_START = 0xe000;

/** Wraps and quotes a flowchart label, so that it is safe inside any kind of brackets. */
export function encodeMermaidLabel(written: string): string {
  const lines = written
    .trim()
    .replace(/^"`?([^]*?)`?"$/, '$1')
    .replace(/#(\w+);/g, (_, name: string) => (/^\d+$/.test(name) ? `&#${name};` : `&${name};`))
    .replace(/[()[\]{}|]/g, (bracket) =>
      String.fromCharCode(PRIVATE_USE_START + BRACKETS.indexOf(bracket)),
    )
    .split(/<br\s*\/?>|\\n/i)
    .flatMap((line) =>
      /[<*&]/.test(line) ? [line] : wrapLabel(line, WRAP_WIDTHS.label, Infinity),
    );
  return `"${lines.join('<br>') || ' '}"`;
}

export function restoreBrackets(svg: string): string {
  return svg.replace(/[\uE000-\uE006]/g, (letter) =>
    BRACKETS.charAt(letter.charCodeAt(0) - PRIVATE_USE_START),
  );
}
