import type { Codes } from '../../core/codes.js';

export const diagramCodes = {
  'invalid-diagram': [
    'error',
    'A diagram does not parse, or a `diagram` tag does not hold exactly one fence.',
  ],
  'unsupported-diagram': [
    'warning',
    'A diagram, or a line of it, is beyond the engine and is not drawn.',
  ],
  'missing-d2': [
    'warning',
    'The D2 package is not installed. An error when `diagrams.engine` asks for it.',
  ],
} as const satisfies Codes;
