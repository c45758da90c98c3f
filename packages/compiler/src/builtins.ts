import type { Plugin } from './core/plugin.js';
import { Registry } from './core/registry.js';
import { diagramsPlugin } from './diagrams/plugin.js';
import { aggregatesPlugin } from './processors/aggregates/index.js';
import { artifactsPlugin } from './processors/artifacts/index.js';
import { instructionsPlugin } from './processors/instructions/index.js';
import { journalPlugin } from './processors/journal/index.js';
import { languagePlugin } from './processors/plugin.js';
import { surfacesPlugin } from './processors/surfaces/index.js';

const BUILTINS: readonly Plugin[] = [
  languagePlugin,
  artifactsPlugin,
  diagramsPlugin,
  surfacesPlugin,
  journalPlugin,
  instructionsPlugin,
  aggregatesPlugin,
];

export function createRegistry(plugins: readonly Plugin[] = []): Registry {
  return new Registry([...BUILTINS, ...plugins]);
}
