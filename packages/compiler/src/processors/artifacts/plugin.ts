import type { DocumentType, Plugin } from '../../core/plugin.js';
import { dataReader } from '../../readers/artifacts/data-reader.js';
import { gherkinReader } from '../../readers/artifacts/gherkin-reader.js';
import { proseReader } from '../../readers/artifacts/prose-reader.js';
import { artifactBundle } from './bundle.js';
import { chainRules } from './chain-rules.js';
import { artifactPage } from './page.js';
import { resolveArtifact } from './resolve-artifact.js';
import { resolveOperation } from './resolve-operation.js';
import { resolveScenario, resolveStep } from './resolve-step-and-scenario.js';

/**
 * Stories and features are not listed here, because the `.mdoc` language declares those types and
 * artifacts share them.
 */
const TYPES: [name: string, plural: string, description: string][] = [
  ['persona', 'personas', 'A kind of person whom the product serves.'],
  ['journey', 'journeys', 'The steps that a persona takes to reach a goal.'],
  ['journey-map', 'journey-maps', 'The screens and calls behind each step of a journey.'],
  ['model', 'models', 'The attributes and rules of an entity, or its lifecycle.'],
  ['contract', 'contracts', 'The operations of an API.'],
  ['fixture', 'fixtures', 'Test data for a scenario.'],
  ['capability', 'capabilities', 'The artifacts that together deliver one outcome.'],
];

export const artifactsPlugin: Plugin = {
  documentTypes: TYPES.map(([name, plural, description]): DocumentType => ({
    name,
    plural,
    description,
    artifact: true,
  })),
  readers: [proseReader, dataReader, gherkinReader],
  resolvers: {
    artifact: resolveArtifact,
    operation: resolveOperation,
    'journey-step': resolveStep,
    scenario: resolveScenario,
  },
  rules: chainRules,
  sections: [artifactPage, artifactBundle],
};
