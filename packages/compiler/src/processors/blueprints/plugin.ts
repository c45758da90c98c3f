import { toDocumentType, type Plugin } from '../../core/plugin.js';
import { findNamedFeatures } from '../requirements/index.js';
import {
  approach,
  blueprint,
  component,
  emits,
  implementsTag,
  listens,
  uses,
} from './blueprint.js';
import { componentsAggregate } from './components-aggregate.js';
import { wiringSection } from './wiring-diagram.js';

export const blueprintsPlugin: Plugin = {
  documentTypes: [
    toDocumentType(blueprint, { context: { include: 'design', serves: findNamedFeatures } }),
  ],
  tags: [blueprint, approach, component, uses, implementsTag, emits, listens],
  sections: [wiringSection],
  aggregates: [componentsAggregate],
};
