import type { Codes } from '../../core/codes.js';

export const conventionCodes = {
  'unarchived-change': [
    'warning',
    'Every task of an OpenSpec change is done, and it is not archived.',
  ],
} as const satisfies Codes;
