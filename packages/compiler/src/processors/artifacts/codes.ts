import type { Codes } from '../../core/codes.js';

export const artifactCodes = {
  'invalid-gherkin': ['error', 'A `.feature` file does not parse.'],
  'unknown-artifact-type': [
    'warning',
    'An artifact declares a type that does not exist. It takes the type of its suffix or folder.',
  ],
  'id-file-mismatch': [
    'warning',
    'The id of an artifact has nothing in common with its file name.',
  ],
  'unknown-operation': [
    'warning',
    'A route in a `contract` key matches no operation. An error for the `route` of a tag.',
  ],
  'unknown-step': ['warning', 'A step number is not among the steps of the journey.'],
  'unknown-scenario': ['warning', 'A fixture names a scenario that its feature does not have.'],
  'unknown-state': ['warning', 'A lifecycle uses a state that it does not declare.'],
  'journey-without-persona': ['warning', 'A journey is linked to no persona.'],
  'story-without-journey': ['warning', 'A story artifact is linked to no journey.'],
  'feature-without-story': ['warning', 'A `.feature` file is linked to no story.'],
  'outside-capability': ['warning', 'The project has capabilities, and none holds this artifact.'],
} as const satisfies Codes;
