import type { ConventionName } from './conventions.js';
import type { RuleLevels } from './diagnostic.js';
import type { JsonObject } from './json.js';
import type { Plugin } from './plugin.js';
import type { Position } from './position.js';
import type { SidebarConfig } from './sidebar.js';

export type Mode = 'full' | 'journal';

export interface TaxonomyNode {
  slug: string;
  label: string;
  children: TaxonomyNode[];
}

/** The config with its defaults filled in. Folders are from `root`, with forward slashes. */
export interface Config {
  /** The absolute path of the project folder. */
  root: string;
  contentDir: string;
  artifactDirs: string[];
  instructionsDir: string;
  outDir: string;
  docsDir: string;
  mode: Mode;
  /** The conventions to read. A journal reads none. */
  conventions: ConventionName[];
  title: string;
  site?: string;
  /** The site's base path. It is empty, or has a leading slash and no trailing one. */
  base: string;
  ignore: string[];
  sidebar: SidebarConfig;
  /** Where an entry of `sidebar.entries` is written, as `file:line:column`. */
  placeOfEntry?: (index: number) => string;
  /** Where an entry of `trace.include` is written. The position names its file. */
  locateInclude?: (index: number) => Position;
  taxonomy: TaxonomyNode[];
  /** Category slug → label. */
  categories: Record<string, string>;
  rules: RuleLevels;
  variables: JsonObject;
  diagrams: { engine: 'graphviz' | 'd2' };
  server: { allowedHosts: string[]; allowedOrigins: string[] };
  plugins: Plugin[];
  trace: {
    include?: string[];
    exclude?: string[];
    tests?: string[];
    reports?: string[];
    /** Links code on the site. `{file}` and `{line}` are filled in. */
    sourceUrl?: string;
  };
}

export const MODULE_NAMES = ['js', 'mjs', 'ts', 'mts', 'cjs'].map(
  (extension) => `starspec.config.${extension}`,
);

export const JSON_NAME = 'starspec.config.json';
