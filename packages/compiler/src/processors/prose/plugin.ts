import type { Plugin } from '../../core/plugin.js';
import { example, explanation, marker, tldr } from './asides.js';
import { examplesAggregate } from './examples-aggregate.js';
import { include } from './include.js';
import { link } from './link.js';
import { markersAggregate } from './markers-aggregate.js';

export const prosePlugin: Plugin = {
  tags: [tldr, explanation, example, link, marker, include],
  aggregates: [examplesAggregate, markersAggregate],
};
