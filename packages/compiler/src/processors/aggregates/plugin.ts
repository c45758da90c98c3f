import type { Plugin } from '../../core/plugin.js';
import { graphAggregate } from './graph.js';
import { mcpServerPage } from './mcp-server-page.js';
import { statusAggregate } from './status.js';
import { tagsAggregate } from './tags.js';
import { taxonomyAggregate } from './taxonomy.js';

export const aggregatesPlugin: Plugin = {
  aggregates: [tagsAggregate, taxonomyAggregate, graphAggregate, statusAggregate, mcpServerPage],
};
