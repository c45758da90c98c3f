import { toDocumentType, type Plugin } from '../../core/plugin.js';
import { changelogAggregate } from './changelog.js';
import { changeset, touched } from './changeset.js';
import { includes, milestone } from './milestone.js';
import { roadmapAggregate } from './roadmap.js';

export const planningPlugin: Plugin = {
  documentTypes: [
    toDocumentType(milestone, { context: { include: 'commentary' } }),
    toDocumentType(changeset, { context: { include: 'commentary' } }),
  ],
  tags: [milestone, includes, changeset, touched],
  aggregates: [roadmapAggregate, changelogAggregate],
};
