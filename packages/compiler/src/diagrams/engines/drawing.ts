import type { Graph } from '../graph-model.js';

export type Language = 'mermaid' | 'dot' | 'd2';

/** What an engine throws for a text that it cannot draw. */
export class DrawError extends Error {
  constructor(
    message: string,
    /** The line of the text, from 1. */
    readonly line = 1,
    /** `unsupported` is for what may well be right, but is beyond the engine. */
    readonly kind: 'invalid' | 'unsupported' = 'invalid',
    readonly hint?: string,
  ) {
    super(message);
  }
}

/** The widths at which labels wrap, in letters. */
export const WRAP = { label: 28, small: 34, edge: 22, cluster: 44, row: 40 };

export function hasTables(graph: Graph): boolean {
  return graph.nodes.some(({ shape }) => shape === 'table');
}

/** An author's diagram, and what the engine had to leave out of it. */
export interface Drawing {
  svg: string;
  omissions: DrawError[];
}
