import type { Plugin } from '../../core/plugin.js';
import { mcpServerPage } from '../mcp-server-page.js';
import { traceBundle } from '../trace-bundle.js';
import { apiBundles } from './api-bundles.js';
import { apiReferenceAggregate } from './api-reference.js';
import { changelogAggregate } from './changelog.js';
import { componentsAggregate } from './components.js';
import { examplesAggregate } from './examples.js';
import { glossaryAggregate } from './glossary.js';
import { graphAggregate } from './graph.js';
import { manifestAggregate } from './manifest.js';
import { markersAggregate } from './markers.js';
import { policiesAggregate } from './policies.js';
import { roadmapAggregate } from './roadmap.js';
import { settingsAggregate } from './settings.js';
import { statusAggregate } from './status.js';
import { tagsAggregate } from './tags.js';
import { taxonomyAggregate } from './taxonomy.js';
import { traceabilityAggregate } from './traceability.js';

export const aggregatesPlugin: Plugin = {
  aggregates: [
    manifestAggregate,
    glossaryAggregate,
    roadmapAggregate,
    tagsAggregate,
    traceabilityAggregate,
    apiReferenceAggregate,
    ...apiBundles,
    policiesAggregate,
    settingsAggregate,
    examplesAggregate,
    markersAggregate,
    taxonomyAggregate,
    componentsAggregate,
    changelogAggregate,
    graphAggregate,
    traceBundle,
    statusAggregate,
    mcpServerPage,
  ],
};
