import type { DocumentContext } from '../../core/context-rules.js';
import type { DocumentType, Plugin } from '../../core/plugin.js';
import { createArtifactBundleSection } from './bundle.js';
import { artifactCodes } from './codes.js';
import { artifactDiffSection } from './diff.js';
import type { ArtifactHandler } from './handler.js';
import { chainRules } from './links/chain-rules.js';
import { resolveArtifact } from './links/resolve-artifact.js';
import { resolveScenario, resolveStep } from './links/resolve-step-and-scenario.js';
import { createArtifactPageSection } from './page.js';
import { createDataReader } from './readers/data-reader.js';
import { gherkinReader } from './readers/gherkin-reader.js';
import { proseReader } from './readers/prose-reader.js';

/**
 * Stories and features are not listed here, because the `.mdoc` language declares those types and
 * artifacts share them.
 */
const TYPES: [name: string, plural: string, description: string, context?: DocumentContext][] = [
  ['persona', 'personas', 'A kind of person whom the product serves.'],
  ['journey', 'journeys', 'The steps that a persona takes to reach a goal.'],
  ['journey-map', 'journey-maps', 'The screens and calls behind each step of a journey.'],
  [
    'model',
    'models',
    'The attributes and rules of an entity, or its lifecycle.',
    { include: 'full', order: 1, fromItems: true },
  ],
  ['fixture', 'fixtures', 'Test data for a scenario.', { include: 'full', order: 3 }],
  ['capability', 'capabilities', 'The artifacts that together deliver one outcome.'],
];

export function createArtifactsPlugin(handlers: readonly ArtifactHandler[]): Plugin {
  return {
    documentTypes: TYPES.map(([name, plural, description, context]): DocumentType => ({
      name,
      plural,
      description,
      artifact: true,
      context,
    })),
    readers: [proseReader, createDataReader(handlers), gherkinReader],
    resolvers: {
      artifact: resolveArtifact,
      'journey-step': resolveStep,
      scenario: resolveScenario,
    },
    rules: chainRules,
    sections: [
      createArtifactPageSection(handlers),
      createArtifactBundleSection(handlers),
      artifactDiffSection,
    ],
    codes: artifactCodes,
  };
}
