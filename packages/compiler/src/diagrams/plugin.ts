import type { Plugin } from '../core/plugin.js';
import { autoflow } from './autoflow.js';
import { d2Rule } from './d2-rule.js';
import { diagram } from './diagram-tag.js';
import { gallery } from './gallery.js';
import { diagramSections } from './generated.js';

export const diagramsPlugin: Plugin = {
  tags: [diagram],
  aggregates: [autoflow, gallery],
  sections: diagramSections,
  rules: [d2Rule],
};
