import type { Codes } from './code.js';

export const traceCodes = {} as const satisfies Codes;
