import type { Json } from '../../../core/json.js';
import type { Content } from '../../../core/tag.js';

/** One value of a link key. A value that is free text has a note and no reference. */
export interface ArtifactLink {
  kind: string;
  /** The key of its reference. */
  reference?: number;
  note?: string;
  /** The anchor of the operation that the link belongs to. */
  from?: string;
}

export interface JourneyStep {
  number: number;
  title: string;
  /** Set when the step is a heading. */
  anchor?: string;
}

/** The rows of a Gherkin table, with the header row first. */
export type GherkinTable = string[][];

export type GherkinStep = {
  keyword: string;
  text: string;
  table?: GherkinTable;
  docString?: { content: string; mediaType: string };
};

export type GherkinExamples = {
  keyword: string;
  name: string;
  description: string;
  tags: string[];
  table: GherkinTable;
};

export type GherkinBlock = {
  kind: 'rule' | 'background' | 'scenario';
  anchor: string;
  keyword: string;
  name: string;
  /** The anchor of the rule that contains this block. */
  rule?: string;
  description: string;
  tags: string[];
  steps: GherkinStep[];
  examples: GherkinExamples[];
};

/** The data from which an artifact's page and bundle are built. No field duplicates another. */
export interface Artifact {
  links: ArtifactLink[];
  /**
   * The structured data that remains after the header, the links and the contract are extracted.
   */
  content: Json;
  /** The parsed Markdown of the texts in the data, keyed by the text. */
  prose: Map<string, Content[]>;
  steps?: JourneyStep[];
  gherkin?: GherkinBlock[];
}

declare module '../../../core/document.js' {
  interface Document {
    /** Set on every document that is not `.mdoc`. */
    artifact?: Artifact;
  }
}
