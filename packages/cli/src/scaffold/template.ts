import { stringify } from 'yaml';
import type { Document } from '@starspec/compiler/core/document.js';
import type { JsonObject } from '@starspec/compiler/core/json.js';

export type Linked = Pick<Document, 'ref' | 'type' | 'id' | 'path'>;

/** What a template fills in. */
export interface Draft {
  type: string;
  id: string;
  title: string;
  /** The documents that it builds on. */
  links: Linked[];
}

export interface Template {
  /** What follows the id in the file's name. */
  suffix: string;
  /** The type of a document that it has to link to, or get a diagnostic. */
  needs?: string;
  write(draft: Draft): string;
}

export function yamlText(data: JsonObject): string {
  return stringify(data, { lineWidth: 0 });
}

export function withFrontMatter(data: JsonObject, body: string): string {
  return `---\n${yamlText(data)}---\n\n${body.trim()}\n`;
}
