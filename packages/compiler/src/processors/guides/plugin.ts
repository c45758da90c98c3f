import { definePlugin } from '../../core/plugin.js';
import { freshTagPages, requiredGuides } from './checks.js';
import { instructionCodes } from './codes.js';
import { tagPage } from './tag-page.js';

export const guidesPlugin = definePlugin({
  tags: [tagPage],
  codes: instructionCodes,
  rules: [requiredGuides, freshTagPages],
});
