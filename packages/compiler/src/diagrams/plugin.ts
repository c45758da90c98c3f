import type { Plugin } from '../core/plugin.js';
import { d2Rule } from './d2-rule.js';
import { diagram } from './diagram-tag.js';

export const diagramsPlugin: Plugin = { tags: [diagram], rules: [d2Rule] };
