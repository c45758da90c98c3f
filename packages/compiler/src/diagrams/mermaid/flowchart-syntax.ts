import { DrawError } from '../model/drawing.js';
import { encodeMermaidLabel } from './labels.js';
import { createUnreadableError, type MermaidStatement } from './statements.js';

export interface FlowchartNode {
  id: string;
  /** The node's label, inside the brackets that give its shape. */
  shape?: string;
  className?: string;
}

/** Nodes, and the arrows and `&` between them. */
export type FlowchartChain = (FlowchartNode | string)[];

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

function readShape(
  rest: string,
  { line }: MermaidStatement,
): [shape: string, length: number] | undefined {
  const matchingBrackets = BRACKETS.filter(([open]) => rest.startsWith(open));
  for (const [open, close] of matchingBrackets) {
    const quoted = /^\s*"[^"]*"/.exec(rest.slice(open.length))?.[0].length ?? 0;
    const end = rest.indexOf(close, open.length + quoted);
    const label = rest.slice(open.length, end);
    if (end === -1 || (!quoted && open.length > 1 && label.includes(']'))) continue;
    // The engine cannot draw a parallelogram, so a parallelogram becomes a box.
    return [
      open + encodeMermaidLabel(label.replace(/^([/\\])(.*)\1$/, '$2')) + close,
      end + close.length,
    ];
  }
  const [open, close] = matchingBrackets.at(-1) ?? [];
  if (!open) return undefined;
  throw new DrawError(
    `"${open}" is never closed`,
    line,
    'invalid',
    `End the label with "${close}".`,
  );
}

function formatArrow(start: string, stroke: string, label: string | undefined): string {
  const hasHead = /[>ox]$/.test(stroke);
  const shaft = /[.~]/.test(stroke) ? '-.-' : stroke.startsWith('=') ? '==' : '--';
  const arrow = hasHead ? `${shaft}>` : shaft.padEnd(3, shaft);
  return `${start && '<'}${arrow}${label?.trim() ? `|${encodeMermaidLabel(label)}|` : ''}`;
}

/** Reads nodes and arrows up to a `;` or the line's end, and returns them with what is left. */
export function readChain(
  text: string,
  statement: MermaidStatement,
): [chain: FlowchartChain, rest: string] {
  const chain: FlowchartChain = [];
  let rest = text;
  const consume = (length: number): void => {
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
    if (!id) throw createUnreadableError(statement);
    consume(id.length);
    const [shape, length = 0] = readShape(rest, statement) ?? [];
    consume(length);
    const className = /^:::\w+(-\w+)*/.exec(rest)?.[0];
    consume(className?.length ?? 0);
    chain.push({ id, shape, className });
    if (/^(;|$|%%)/.test(rest)) return [chain, rest.startsWith(';') ? rest.slice(1) : ''];

    const plain = ARROW.exec(rest);
    const around = plain ? null : ARROW_AROUND_TEXT.exec(rest);
    if (plain) chain.push(formatArrow(plain[1] ?? '', plain[2] ?? '', plain[3]));
    else if (around) chain.push(formatArrow(around[1] ?? '', around[3] ?? '', around[2]));
    else if (rest.startsWith('&')) chain.push('&');
    else throw createUnreadableError(statement);
    consume((plain ?? around)?.[0].length ?? 1);
  }
}
