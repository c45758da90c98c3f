import type { Finding, Position } from '@starspec/compiler/core';

/** A citation as the marker that it stands for. */
export interface CitationMarker {
  /** The ref of the item or document. */
  text: string;
  at: Position;
  line: number;
  quoted: boolean;
  /** What is written at `at`. */
  cited: string;
  /** Set for a citation that earns no credit: the refs that a failure of its test may concern. */
  candidates?: string[] | undefined;
}

export interface FoundCitations {
  markers: CitationMarker[];
  findings: Finding[];
}
