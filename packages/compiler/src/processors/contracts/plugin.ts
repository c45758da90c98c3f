import type { Plugin } from '../../core/plugin.js';
import { contractDiffSection } from './diff.js';
import { resolveOperation } from './resolve-operation.js';
import { resolveRoute } from './resolve-route.js';

export const contractsPlugin: Plugin = {
  documentTypes: [
    {
      name: 'contract',
      plural: 'contracts',
      description: 'The operations of an API.',
      artifact: true,
      context: { include: 'items' },
    },
  ],
  sections: [contractDiffSection],
  resolvers: { operation: resolveOperation, route: resolveRoute },
};
