import type { Codes } from './code.js';

export const journalCodes = {} as const satisfies Codes;
