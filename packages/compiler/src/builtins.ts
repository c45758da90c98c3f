import type { Plugin } from './core/plugin.js';
import { Registry } from './core/registry.js';
import { diagramsPlugin } from './diagrams/plugin.js';
import { aggregatesPlugin } from './processors/aggregates/plugin.js';
import { artifactsPlugin } from './processors/artifacts/plugin.js';
import { instructionsPlugin } from './processors/instructions/plugin.js';
import { journalPlugin } from './processors/journal/plugin.js';
import { languagePlugin } from './processors/plugin.js';
import { surfacesPlugin } from './processors/surfaces/plugin.js';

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
