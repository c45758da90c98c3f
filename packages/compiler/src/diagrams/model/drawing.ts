import type { Graph } from './graph-model.js';

export type DiagramLanguage = 'mermaid' | 'dot' | 'd2';

/** An engine throws this error for source text that it cannot draw. */
export class DrawError extends Error {
  constructor(
    message: string,
    /** The line in the source text, counted from 1. */
    readonly line = 1,
    /** `unsupported` means that the source may be valid, but the engine cannot draw it. */
    readonly kind: 'invalid' | 'unsupported' = 'invalid',
    readonly hint?: string,
  ) {
    super(message);
  }
}

/** The widths at which labels wrap, in characters. */
export const WRAP_WIDTHS = { label: 28, small: 34, edge: 22, cluster: 44, row: 40 };

export function hasTables(graph: Graph): boolean {
  return graph.nodes.some(({ shape }) => shape === 'table');
}

/** An author's diagram, and what the engine had to leave out of it. */
export interface Drawing {
  svg: string;
  omissions: DrawError[];
}
