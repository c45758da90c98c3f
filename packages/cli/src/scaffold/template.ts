import { stringify } from 'yaml';
import type { JsonObject } from '@starspec/compiler/base';
import type { Document } from '@starspec/compiler/core';

export type LinkedDocument = Pick<Document, 'ref' | 'type' | 'id' | 'path'>;

/** The values that a template fills in. */
export interface TemplateInput {
  type: string;
  id: string;
  title: string;
  /** The documents that the new document builds on. */
  links: LinkedDocument[];
}

export interface ScaffoldTemplate {
  /** What follows the id in the file's name. */
  suffix: string;
  /** The type of document that the new one must link to in order to avoid a diagnostic. */
  needs?: string;
  write(draft: TemplateInput): string;
}

export function stringifyYaml(data: JsonObject): string {
  return stringify(data, { lineWidth: 0 });
}

export function withFrontMatter(data: JsonObject, body: string): string {
  return `---\n${stringifyYaml(data)}---\n\n${body.trim()}\n`;
}
