import type { Codes } from './code.js';

export const surfaceCodes = {} as const satisfies Codes;
