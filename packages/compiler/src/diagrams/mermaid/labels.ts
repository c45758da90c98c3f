import { WRAP } from '../engines/drawing.js';
import { wrap } from '../wrap.js';

// The engine ends a label at its first bracket, even in quotes. So brackets cross it as letters of
// a private-use block, and are put back in the drawing.
const BRACKETS = '()[]{}|';
const FIRST = 0xe000;

/** A flowchart's label, wrapped, and safe between any brackets. */
export function shield(written: string): string {
  const lines = written
    .trim()
    .replace(/^"`?([^]*?)`?"$/, '$1')
    .replace(/#(\w+);/g, (_, name: string) => (/^\d+$/.test(name) ? `&#${name};` : `&${name};`))
    .replace(/[()[\]{}|]/g, (bracket) => String.fromCharCode(FIRST + BRACKETS.indexOf(bracket)))
    .split(/<br\s*\/?>|\\n/i)
    .flatMap((line) => (/[<*&]/.test(line) ? [line] : wrap(line, WRAP.label, Infinity)));
  return `"${lines.join('<br>') || ' '}"`;
}

export function unshield(svg: string): string {
  return svg.replace(/[\uE000-\uE006]/g, (letter) => BRACKETS.charAt(letter.charCodeAt(0) - FIRST));
}
