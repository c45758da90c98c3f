// The engine understands only a narrow form of flowchart syntax, and silently misreads the rest: it
// takes `A-->B` for one node named "A--". So this module parses each statement and rewrites it in
// that form.
import { DrawError } from '../model/drawing.js';
import { readChain, type FlowchartChain, type FlowchartNode } from './flowchart-syntax.js';
import type { PreparedMermaid } from './kinds.js';
import { encodeMermaidLabel } from './labels.js';
import type { MermaidStatement } from './statements.js';

const KEYWORD =
  /^(?:(?:subgraph|direction|style|classDef|class|linkStyle|click)\s(?:"[^"]*"|[^;])*|end\s*(?=;|$))/;
const CLICK = /^click\s+(\S+)\s+(?:href\s+)?"([^"]*)"/;

/** The engine accepts only ASCII ids. */
function toSafeId(id: string): string {
  return id.replace(/[^\w,-]/gu, (letter) => `_${letter.codePointAt(0)}_`);
}

function rewriteKeywordLine(text: string): string {
  const [, id = '', label] = /^subgraph\s+([^\s["]+)\s*\[(.*)\]$/.exec(text) ?? [];
  if (label !== undefined) return `subgraph ${toSafeId(id)}[${encodeMermaidLabel(label)}]`;
  return text.replace(
    /^(style|class)\s+(\S+)/,
    (_, word: string, ids: string) => `${word} ${toSafeId(ids)}`,
  );
}

/**
 * The engine takes a node's label from its first occurrence, and its subgraph from an occurrence
 * that has a label.
 */
function formatLines(parts: (FlowchartChain | string)[]): string[] {
  const shapes = new Map<string, string>();
  const subgraphs = new Set<string | undefined>();
  for (const part of parts.flat()) {
    if (typeof part === 'string') subgraphs.add(/^subgraph\s+([\w-]+)/.exec(part)?.[1]);
    else if (part.shape) shapes.set(part.id, part.shape);
  }
  const seen = new Set<string>();
  const placed = new Set<string>();
  let depth = 0;
  const formatNode = ({ id, className = '' }: FlowchartNode): string => {
    const isNew = !(depth > 0 ? placed : seen).has(id) && !subgraphs.has(toSafeId(id));
    seen.add(id);
    if (depth > 0) placed.add(id);
    return (
      toSafeId(id) + (isNew ? (shapes.get(id) ?? `[${encodeMermaidLabel(id)}]`) : '') + className
    );
  };
  return parts.map((part) => {
    if (typeof part !== 'string') {
      return part.map((each) => (typeof each === 'string' ? each : formatNode(each))).join(' ');
    }
    depth += part.startsWith('subgraph') ? 1 : part === 'end' ? -1 : 0;
    return part;
  });
}

export function prepareFlowchart(
  header: MermaidStatement,
  body: MermaidStatement[],
): PreparedMermaid {
  const [start = '', direction = 'TD'] =
    /^[\w-]+(?:\s+(TD|TB|LR|RL|BT)\b)?/i.exec(header.text) ?? [];
  const parts: (FlowchartChain | string)[] = [];
  const omissions: DrawError[] = [];
  const links = new Map<string, string>();
  const open: number[] = [];
  for (const statement of [{ ...header, text: header.text.slice(start.length) }, ...body]) {
    try {
      for (let rest = statement.text; (rest = rest.replace(/^[\s;]+/, ''));) {
        const keyword = KEYWORD.exec(rest)?.[0];
        if (keyword === undefined) {
          const [chain, after] = readChain(rest, statement);
          parts.push(chain);
          rest = after;
          continue;
        }
        rest = rest.slice(keyword.length);
        const [, id, url] = CLICK.exec(keyword) ?? [];
        if (id && url) links.set(toSafeId(id), url);
        if (keyword.startsWith('subgraph')) open.push(statement.line);
        if (keyword.startsWith('end')) open.pop();
        if (!keyword.startsWith('click')) parts.push(rewriteKeywordLine(keyword.trim()));
      }
    } catch (error) {
      if (!(error instanceof DrawError) || error.kind === 'invalid') throw error;
      omissions.push(error);
    }
  }
  if (open.length > 0) {
    throw new DrawError(
      'a subgraph is never closed',
      open.at(-1),
      'invalid',
      'Close it with "end".',
    );
  }
  return { text: [`flowchart ${direction}`, ...formatLines(parts)].join('\n'), omissions, links };
}
