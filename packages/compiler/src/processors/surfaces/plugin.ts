import { toDocumentType, type Plugin } from '../../core/plugin.js';
import { findNamedFeatures } from '../requirements/index.js';
import { prototypeRule } from './clicks.js';
import { surfaceCodes } from './codes.js';
import { surfacesAggregate, toursAggregate } from './galleries.js';
import { clickable, interactions } from './prototype.js';
import { resolveElement } from './resolve-element.js';
import { designsSection, navigationSection } from './sections.js';
import { showroom } from './showroom.js';
import { surface } from './surface.js';
import { spotlight, stop, tour } from './tour.js';

export const surfacesPlugin: Plugin = {
  documentTypes: [
    toDocumentType(surface, {
      older: ['ui'],
      manyRoots: true,
      context: { serves: findNamedFeatures },
    }),
    toDocumentType(tour, { context: { include: 'commentary' } }),
  ],
  tags: [surface, interactions, clickable, tour, stop, spotlight],
  itemKinds: {
    // The elements of a neighbour's wireframe would take a third of the budget.
    element: { detail: true },
    navigation: { group: 'visuals' },
    design: { redundant: true },
  },
  codes: surfaceCodes,
  resolvers: { element: resolveElement },
  rules: [prototypeRule],
  sections: [designsSection, navigationSection],
  aggregates: [surfacesAggregate, toursAggregate, showroom],
};
