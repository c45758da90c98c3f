import type { ConventionName } from './core/conventions.js';
import type { Plugin } from './core/plugin.js';
import { Registry } from './core/registry.js';
import { RESOLVERS } from './graph/resolve.js';
import { aggregatesPlugin } from './processors/aggregates/index.js';
import { createArtifactsPlugin } from './processors/artifacts/index.js';
import { blueprintsPlugin } from './processors/blueprints/index.js';
import { contractHandler, contractsPlugin } from './processors/contracts/index.js';
import { createConventionsPlugin } from './processors/conventions/index.js';
import { diagramsPlugin } from './processors/diagrams/index.js';
import { domainsPlugin } from './processors/domains/index.js';
import { flowsPlugin } from './processors/flows/index.js';
import { guidesPlugin } from './processors/guides/index.js';
import { journalPlugin } from './processors/journal/index.js';
import { planningPlugin } from './processors/planning/index.js';
import { prosePlugin } from './processors/prose/index.js';
import { requirementsPlugin } from './processors/requirements/index.js';
import { surfacesPlugin } from './processors/surfaces/index.js';
import { mdocReader } from './readers/mdoc/mdoc-reader.js';

/** The `.mdoc` syntax and the references that every subject uses. */
const languagePlugin: Plugin = { readers: [mdocReader], resolvers: RESOLVERS };

/** One plugin for each folder under `processors/`. Their order is that of the tag reference. */
function listBuiltins(conventions: readonly ConventionName[]): Plugin[] {
  return [
    languagePlugin,
    prosePlugin,
    requirementsPlugin,
    domainsPlugin,
    flowsPlugin,
    planningPlugin,
    blueprintsPlugin,
    createArtifactsPlugin([contractHandler]),
    contractsPlugin,
    createConventionsPlugin(conventions),
    diagramsPlugin,
    surfacesPlugin,
    journalPlugin,
    guidesPlugin,
    aggregatesPlugin,
  ];
}

export function createRegistry(
  plugins: readonly Plugin[] = [],
  conventions: readonly ConventionName[] = [],
): Registry {
  return new Registry([...listBuiltins(conventions), ...plugins]);
}
