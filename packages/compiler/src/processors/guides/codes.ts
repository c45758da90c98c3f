import type { Codes } from '../../core/codes.js';

export const instructionCodes = {
  'missing-guide': ['error', 'The `requires` list of a guide names a guide that does not exist.'],
  'stale-tag-page': [
    'warning',
    'A page under `instructions/tag/` names a tag, parent, child or attribute that is not declared.',
  ],
} as const satisfies Codes;
