import type { Codes } from '../../core/codes.js';

export const journalCodes = {
  'invalid-bibtex': [
    'error',
    'A BibTeX entry does not parse, has no key, or uses an undefined `@string`. The others load.',
  ],
  'conflicting-citation': [
    'warning',
    'One citation key is given to works with different titles. The first is used.',
  ],
  'circular-atom': ['warning', 'An atom is based on itself, directly or through other atoms.'],
} as const satisfies Codes;
