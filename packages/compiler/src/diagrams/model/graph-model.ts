// Every generated diagram is built from these types. Labels are plain text, which each engine wraps
// and quotes itself.

export const TONES = [
  'default',
  'primary',
  'success',
  'warning',
  'danger',
  'muted',
  'accent',
] as const;

export type Tone = (typeof TONES)[number];

/**
 * `box` is a step, state, action or component, and `pill` an event or an outcome. `start` and `end`
 * are the dots of a state machine, whose labels only the text version shows.
 */
export type Shape = 'box' | 'pill' | 'decision' | 'store' | 'start' | 'end' | 'table';

/** A column of a `table` node. */
export interface GraphRow {
  name: string;
  type?: string | undefined;
  /** A key marker, such as `PK`. */
  mark?: string | undefined;
}

export interface GraphNode {
  /** Any text that is unique in the graph. The id never appears in the drawing. */
  id: string;
  label: string;
  /** Small print above the label, such as the kind of thing. */
  caption?: string | undefined;
  /** Small print below the label. */
  detail?: string | undefined;
  shape?: Shape | undefined;
  tone?: Tone | undefined;
  /**
   * Marks something that is missing or declared elsewhere. A gap is dashed and has the tone
   * `danger`.
   */
  dashed?: boolean | undefined;
  /** A URL from `page.href`. */
  href?: string | undefined;
  /** The id of the cluster that contains the node. */
  cluster?: string | undefined;
  rows?: GraphRow[] | undefined;
}

export type Cardinality = 'one' | 'many';

/** An edge to a node that the graph lacks is left out. */
export interface GraphEdge {
  from: string;
  to: string;
  label?: string | undefined;
  tone?: Tone | undefined;
  dashed?: boolean | undefined;
  /** Whether the edge is on the main path, which the layout keeps straight. */
  main?: boolean | undefined;
  /**
   * For an edge between tables, `rows` names the rows that it joins, and `ends` draws crow's feet
   * instead of an arrow.
   */
  rows?: [from: string, to: string] | undefined;
  ends?: [from: Cardinality, to: Cardinality] | undefined;
}

/** A labelled frame around nodes. */
export interface GraphCluster {
  id: string;
  label: string;
  tone?: Tone | undefined;
}

export interface Graph {
  /** `down` by default. */
  direction?: 'down' | 'right' | undefined;
  nodes: GraphNode[];
  edges: GraphEdge[];
  clusters?: GraphCluster[] | undefined;
  /** Lays out each cluster entirely after the previous one, as the phases of a flow need. */
  sequential?: boolean | undefined;
}
