import type { Json, JsonObject } from '../../core/json.js';
import type { Content } from '../../core/tag.js';

/** One value of a link key. A sentence has a note and no reference. */
export interface ArtifactLink {
  kind: string;
  /** The key of its reference. */
  reference?: number;
  note?: string;
  /** The anchor of the operation that makes it. */
  from?: string;
}

export interface JourneyStep {
  number: number;
  title: string;
  /** Set when the step is a heading. */
  anchor?: string;
}

/** The rows of a Gherkin table, its head first. */
export type Grid = string[][];

export type GherkinStep = {
  keyword: string;
  text: string;
  table?: Grid;
  docString?: { content: string; mediaType: string };
};

export type GherkinExamples = {
  keyword: string;
  name: string;
  description: string;
  tags: string[];
  table: Grid;
};

export type GherkinBlock = {
  kind: 'rule' | 'background' | 'scenario';
  anchor: string;
  keyword: string;
  name: string;
  /** The anchor of the rule that it stands in. */
  rule?: string;
  description: string;
  tags: string[];
  steps: GherkinStep[];
  examples: GherkinExamples[];
};

export interface Operation {
  anchor: string;
  /** An HTTP method in capitals, or an AsyncAPI action. */
  verb?: string;
  /** The path, channel or method. */
  name: string;
  /** The other names that a route may use for it. */
  aliases: string[];
  /** Its summary, its description and all keys that have no place below. */
  fields: JsonObject;
  inputs: JsonObject[];
  outputs: JsonObject[];
}

export interface Schema {
  anchor: string;
  name: string;
  fields: JsonObject;
  properties: JsonObject[];
}

export interface Contract {
  protocol: 'openapi' | 'asyncapi' | 'json-rpc' | 'custom';
  operations: Operation[];
  schemas: Schema[];
}

/** What the page and the bundle of an artifact are made from. No part repeats another. */
export interface Artifact {
  links: ArtifactLink[];
  /** The structured data that the header, the links and the contract leave over. */
  content: Json;
  /** Texts in the data that hold Markdown, parsed. */
  prose: Map<string, Content[]>;
  steps?: JourneyStep[];
  gherkin?: GherkinBlock[];
  contract?: Contract;
}

declare module '../../core/document.js' {
  interface Document {
    /** Set on every document that is not `.mdoc`. */
    artifact?: Artifact;
  }
}
