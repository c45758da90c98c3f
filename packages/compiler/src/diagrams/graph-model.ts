// What every generated diagram is built as. Labels are plain text: each engine wraps and quotes them.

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
  /** Such as `PK`. */
  mark?: string | undefined;
}

export interface GraphNode {
  /** Any text that is unique in the graph. It never reaches the drawing. */
  id: string;
  label: string;
  /** Small print above the label, such as the kind of thing. */
  caption?: string | undefined;
  /** Small print below the label. */
  detail?: string | undefined;
  shape?: Shape | undefined;
  tone?: Tone | undefined;
  /** For what is missing or stands elsewhere. A gap is dashed, with the tone `danger`. */
  dashed?: boolean | undefined;
  /** From `page.href`. */
  href?: string | undefined;
  /** The id of the cluster that it stands in. */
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
  /** Part of the main line, which the layout keeps straight. */
  main?: boolean | undefined;
  /** Between tables: the names of the rows that it joins, and crow's feet in place of the arrow. */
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
  /** Asks for each cluster to stand after the whole of the one before it, as phases do. */
  sequential?: boolean | undefined;
}
