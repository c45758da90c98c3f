import type { Codes } from './code.js';

export const instructionCodes = {} as const satisfies Codes;
