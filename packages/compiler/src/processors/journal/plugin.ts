import type { Plugin } from '../../core/plugin.js';

export const journalPlugin: Plugin = {};
