import type { Plugin } from '../../core/plugin.js';
import { autoflow } from './autoflow.js';
import { diagramCodes } from './codes.js';
import { d2Rule } from './d2-rule.js';
import { diagram } from './diagram-tag.js';
import { gallery } from './gallery.js';
import { topologySection } from './generated.js';

export const diagramsPlugin: Plugin = {
  tags: [diagram],
  aggregates: [autoflow, gallery],
  sections: [topologySection],
  codes: diagramCodes,
  rules: [d2Rule],
};
