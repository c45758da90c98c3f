import { toDocumentType, type Plugin } from '../../core/plugin.js';
import { apiBundles } from './api-bundles.js';
import { apiReferenceAggregate } from './api-reference.js';
import { action, api, errorTag, event, operation, property, returns, throws } from './api.js';
import { domain } from './domain.js';
import { duplicateRoutes } from './duplicate-routes.js';
import { foreignColumns } from './foreign-columns.js';
import { glossaryAggregate } from './glossary-aggregate.js';
import { glossary, term } from './glossary.js';
import { model } from './model.js';
import { policiesAggregate } from './policies-aggregate.js';
import { policy } from './policy.js';
import { resolveApiItem } from './resolve-api-item.js';
import { resolveItem } from './resolve-item.js';
import { resolveTable, resolveTableQualifier } from './resolve-table.js';
import { setting } from './setting.js';
import { settingsAggregate } from './settings-aggregate.js';
import { FOREIGN_KEY } from './tables.js';

export const domainsPlugin: Plugin = {
  documentTypes: [toDocumentType(domain)],
  tags: [
    domain,
    setting,
    glossary,
    term,
    model,
    policy,
    api,
    action,
    event,
    operation,
    errorTag,
    property,
    returns,
    throws,
  ],
  aggregates: [
    glossaryAggregate,
    apiReferenceAggregate,
    ...apiBundles,
    policiesAggregate,
    settingsAggregate,
  ],
  itemKinds: { table: { group: 'data', when: ['named'], follow: [FOREIGN_KEY] } },
  rules: [duplicateRoutes, foreignColumns],
  resolvers: {
    item: resolveItem,
    'api-item': resolveApiItem,
    table: resolveTable,
    'table-qualifier': resolveTableQualifier,
  },
};
