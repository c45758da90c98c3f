import { toDocumentType, type Plugin } from '../../core/plugin.js';
import { traceCodes } from './codes.js';
import { dependencyCycles } from './dependency-cycles.js';
import { manifestAggregate } from './manifest-aggregate.js';
import { goal, manifest, principle, value } from './manifest.js';
import { nextBundle } from './next-bundle.js';
import { progressSection } from './progress.js';
import { criteria, criterion, requirement } from './requirement.js';
import { resolveDependency } from './resolve-dependency.js';
import { feature, role, story } from './roots.js';
import { rule } from './rule.js';
import { findStoryFeatures, findTestedFeatures } from './served-features.js';
import { task } from './task.js';
import { traceBundle } from './trace-bundle.js';
import { traceabilityAggregate } from './traceability.js';
import { acceptanceScenario, successCriterion, userStory } from './user-story.js';

export const requirementsPlugin: Plugin = {
  documentTypes: [
    toDocumentType(role),
    toDocumentType(feature, { context: { coversItems: true, serves: findTestedFeatures } }),
    toDocumentType(story, {
      plural: 'stories',
      // A story's persona and journey say who the work is for.
      context: {
        include: 'full',
        order: 2,
        summarise: ['persona', 'journey'],
        serves: findStoryFeatures,
      },
    }),
    toDocumentType(manifest, { context: { include: 'always' } }),
  ],
  tags: [
    role,
    feature,
    story,
    manifest,
    requirement,
    criteria,
    criterion,
    rule,
    userStory,
    acceptanceScenario,
    successCriterion,
    task,
    value,
    principle,
    goal,
  ],
  aggregates: [manifestAggregate, traceabilityAggregate, traceBundle, nextBundle],
  rules: [dependencyCycles],
  resolvers: { dependency: resolveDependency },
  sections: [progressSection],
  codes: traceCodes,
};
