import type { Codes } from '../../core/codes.js';

export const flowCodes = {
  'unknown-outcome': [
    'error',
    'Under an operation, an outcome is neither `success` nor an error that it throws.',
  ],
  'throw-and-join': ['error', 'A path both throws and joins.'],
  'empty-branch': ['error', 'A branch has no path.'],
  'empty-phase': ['error', 'A phase has no step.'],
  'mixed-phases': ['error', 'A flow has both phases and loose steps.'],
  'unreachable-step': ['warning', 'No route through the flow reaches this step.'],
} as const satisfies Codes;
