import { DrawError } from '../engines/drawing.js';
import { shield } from './labels.js';
import { unread, type Statement } from './statements.js';

export interface Mention {
  id: string;
  /** Its label in the brackets of its shape. */
  shape?: string;
  className?: string;
}

/** Nodes, and the arrows and `&` between them. */
export type Chain = (Mention | string)[];

/** Longer openers come first. */
const BRACKETS = [
  ['(((', ')))'],
  ['([', '])'],
  ['((', '))'],
  ['[[', ']]'],
  ['[(', ')]'],
  ['[/', '\\]'],
  ['[\\', '/]'],
  ['{{', '}}'],
  ['[', ']'],
  ['(', ')'],
  ['{', '}'],
  ['>', ']'],
] as const;

const ID = /^[\p{L}\p{M}\p{N}_]+(?:[-./][\p{L}\p{M}\p{N}_]+)*/u;
const ARROW = /^([<ox]?)(-{2,}[->]|={2,}[=>]|-\.+->?|~{3,}|[-=]{2}[ox])\s*(?:\|("[^"]*"|[^|]*)\|)?/;
const ARROW_AROUND_TEXT = /^(<?)(?:--|==|-\.)\s*("[^"]*"|.+?)\s*(-{2,}[->]|={2,}[=>]|\.+->?)/;

function shapeAt(rest: string, { line }: Statement): [shape: string, length: number] | undefined {
  const fitting = BRACKETS.filter(([open]) => rest.startsWith(open));
  for (const [open, close] of fitting) {
    const quoted = /^\s*"[^"]*"/.exec(rest.slice(open.length))?.[0].length ?? 0;
    const end = rest.indexOf(close, open.length + quoted);
    const label = rest.slice(open.length, end);
    if (end === -1 || (!quoted && open.length > 1 && label.includes(']'))) continue;
    // The engine has no parallelogram, so that is a box.
    return [open + shield(label.replace(/^([/\\])(.*)\1$/, '$2')) + close, end + close.length];
  }
  const [open, close] = fitting.at(-1) ?? [];
  if (!open) return undefined;
  throw new DrawError(
    `"${open}" is never closed`,
    line,
    'invalid',
    `End the label with "${close}".`,
  );
}

function arrowOf(start: string, stroke: string, label: string | undefined): string {
  const hasHead = /[>ox]$/.test(stroke);
  const shaft = /[.~]/.test(stroke) ? '-.-' : stroke.startsWith('=') ? '==' : '--';
  const arrow = hasHead ? `${shaft}>` : shaft.padEnd(3, shaft);
  return `${start && '<'}${arrow}${label?.trim() ? `|${shield(label)}|` : ''}`;
}

/** Reads nodes and arrows up to a `;` or the line's end, and returns them with what is left. */
export function readChain(text: string, statement: Statement): [chain: Chain, rest: string] {
  const chain: Chain = [];
  let rest = text;
  const take = (length: number): void => {
    rest = rest.slice(length).trimStart();
  };
  for (;;) {
    const id = ID.exec(rest)?.[0];
    if (!id && chain.length > 0 && /^(;|$)/.test(rest)) {
      throw new DrawError(
        'an arrow leads nowhere',
        statement.line,
        'invalid',
        'Name a node after it.',
      );
    }
    if (!id) throw unread(statement);
    take(id.length);
    const [shape, length = 0] = shapeAt(rest, statement) ?? [];
    take(length);
    const className = /^:::\w+(-\w+)*/.exec(rest)?.[0];
    take(className?.length ?? 0);
    chain.push({ id, shape, className });
    if (/^(;|$|%%)/.test(rest)) return [chain, rest.startsWith(';') ? rest.slice(1) : ''];

    const plain = ARROW.exec(rest);
    const around = plain ? null : ARROW_AROUND_TEXT.exec(rest);
    if (plain) chain.push(arrowOf(plain[1] ?? '', plain[2] ?? '', plain[3]));
    else if (around) chain.push(arrowOf(around[1] ?? '', around[3] ?? '', around[2]));
    else if (rest.startsWith('&')) chain.push('&');
    else throw unread(statement);
    take((plain ?? around)?.[0].length ?? 1);
  }
}
