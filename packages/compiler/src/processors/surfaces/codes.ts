import type { Codes } from '../../core/codes.js';

export const surfaceCodes = {
  'invalid-pug': ['error', 'A wireframe does not parse, as when it mixes tabs and spaces.'],
  'pug-code': [
    'error',
    'A wireframe holds code, a mixin, an include, interpolation or HTML. None of it is run.',
  ],
  'unknown-component': [
    'warning',
    'No wireframe component has this name. It is drawn as a labelled placeholder.',
  ],
  'misplaced-component': [
    'warning',
    'A part such as `tab` or `option` stands outside the component that it belongs to.',
  ],
  'invalid-component-value': [
    'warning',
    'An attribute in a wireframe has a value that cannot be drawn, or names no icon.',
  ],
  'duplicate-clickable': ['error', 'A prototype leads one element to two places.'],
  'unreachable-surface': [
    'warning',
    'No click leads from the start of a prototype to a surface that has a `clickable`.',
  ],
} as const satisfies Codes;
