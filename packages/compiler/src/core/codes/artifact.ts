import type { Codes } from './code.js';

export const artifactCodes = {} as const satisfies Codes;
