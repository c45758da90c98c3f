import type { JsonObject } from '../../../core/json.js';

export interface ContractOperation {
  anchor: string;
  /** An HTTP method in capitals, or an AsyncAPI action. */
  verb?: string;
  /** The path, channel or method. */
  name: string;
  /** The other names that a route may use for it. */
  aliases: string[];
  /** The summary, the description and all other keys that are not inputs or outputs. */
  fields: JsonObject;
  inputs: JsonObject[];
  outputs: JsonObject[];
}

export interface ContractSchema {
  anchor: string;
  name: string;
  fields: JsonObject;
  properties: JsonObject[];
}

export interface Contract {
  protocol: 'openapi' | 'asyncapi' | 'json-rpc' | 'custom';
  operations: ContractOperation[];
  schemas: ContractSchema[];
}

declare module '../../artifacts/readers/artifact.js' {
  interface Artifact {
    contract?: Contract;
  }
}
