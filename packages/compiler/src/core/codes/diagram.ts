import type { Codes } from './code.js';

export const diagramCodes = {} as const satisfies Codes;
