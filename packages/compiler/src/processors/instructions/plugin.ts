import { definePlugin } from '../../core/plugin.js';
import { freshTagPages, requiredGuides } from './checks.js';
import { tagPage } from './tag-page.js';

export const instructionsPlugin = definePlugin({
  tags: [tagPage],
  rules: [requiredGuides, freshTagPages],
});
